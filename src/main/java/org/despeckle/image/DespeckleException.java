package org.despeckle.image;

import org.jspecify.annotations.Nullable;

/** A failure that the user can understand: its message names the file or parameter, the cause and the way out. */
public class DespeckleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DespeckleException(String message) {
        super(message);
    }

    public DespeckleException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
