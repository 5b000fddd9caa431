package org.despeckle.image;

/** The request itself is wrong, such as an unknown filter or an even window, whatever the files hold. */
public final class BadArgumentException extends DespeckleException {
    private static final long serialVersionUID = 1L;

    public BadArgumentException(String message) {
        super(message);
    }
}
