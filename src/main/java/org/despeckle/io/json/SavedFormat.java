package org.despeckle.io.json;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.despeckle.image.DespeckleException;
import org.despeckle.io.file.FileErrors;
import org.despeckle.io.file.OutputFile;

/**
 * A kind of JSON file that holds one record beside a {@code format} name and a {@code version}.
 *
 * @param kind what users call such a file: "project"
 * @param version the newest version that this program reads, and the one it writes
 */
public record SavedFormat<T>(String kind, int version, Class<T> type) {
    private static final ObjectMapper JSON =
            new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

    public T read(Path file) {
        try {
            JsonNode tree = JSON.readTree(Files.readAllBytes(file));
            if (!(tree instanceof ObjectNode root)
                    || !root.path("format").asText().equals(name())) {
                throw new DespeckleException(file + " is not a Despeckle " + kind + " file.");
            }
            if (root.path("version").asInt() > version) {
                throw new DespeckleException(file + " was saved by a newer Despeckle. Update to open it.");
            }
            root.remove("format");
            root.remove("version");
            return JSON.treeToValue(root, type);
        } catch (JacksonException e) {
            throw new DespeckleException(file + " is damaged, or is not a Despeckle " + kind + " file.", e);
        } catch (NoSuchFileException e) {
            throw new DespeckleException(file + " does not exist. Check the name and the folder.", e);
        } catch (IOException e) {
            throw new DespeckleException(
                    file + " cannot be read: " + FileErrors.systemReason(e) + ". Check the name and its permissions.",
                    e);
        }
    }

    public void write(T content, OutputFile target) {
        ObjectNode root = JSON.createObjectNode().put("format", name()).put("version", version);
        ObjectNode fields = JSON.valueToTree(content);
        target.writeText(root.setAll(fields).toPrettyString() + "\n");
    }

    private String name() {
        return "despeckle-" + kind;
    }
}
