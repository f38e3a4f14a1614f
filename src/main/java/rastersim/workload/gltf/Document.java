package rastersim.workload.gltf;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import de.javagl.jgltf.impl.v2.GlTF;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.input.BadInputException;
import rastersim.input.Decimals;
import rastersim.input.Excerpt;
import rastersim.input.InputFiles;
import rastersim.input.TextFiles;

/**
 * A parsed glTF file, with checked ways to get at its parts. A place is a path into the JSON, such as
 * {@code accessors[2]}.
 *
 * @param tree serves for extensions, and for numbers that {@code gltf} narrows to floats
 * @param binary a GLB file's own buffer
 */
record Document(
        Path file, GlTF gltf, JsonNode tree, @Nullable ByteBuffer binary) {
    /** Binds to fields, as jgltf's setters refuse what exporters often write: an empty list, or 1.0000001 for 1. */
    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .visibility(PropertyAccessor.ALL, Visibility.NONE)
            .visibility(PropertyAccessor.FIELD, Visibility.ANY)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    static Document read(Path file) {
        Glb glb = Glb.isGlb(file) ? Glb.read(file) : null;
        try (Reader text = glb == null ? TextFiles.open(file) : new StringReader(glb.json())) {
            JsonNode tree = MAPPER.readTree(text);
            String version = tree.path("asset").path("version").asText();
            if (version.isEmpty()) throw new BadInputException(file + ": is not glTF: it has no asset.version");
            if (!version.matches("2(\\.\\d+)*")) {
                throw new BadInputException(file + ": glTF version " + Excerpt.of(version) + " is not read; 2.0 is");
            }
            return new Document(file, MAPPER.treeToValue(tree, GlTF.class), tree, glb == null ? null : glb.binary());
        } catch (JsonMappingException e) {
            throw new BadInputException(file + ": " + placeOf(e) + ": the value is of the wrong type or too large", e);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : ":" + at.getLineNr() + ":" + at.getColumnNr();
            String cause = e instanceof JsonEOFException ? "the file is cut short" : e.getOriginalMessage();
            throw new BadInputException(file + place + ": not valid JSON: " + cause.replaceAll("\\p{Cc}", "?"), e);
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    private static String placeOf(JsonMappingException fault) {
        StringBuilder place = new StringBuilder();
        for (JsonMappingException.Reference step : fault.getPath()) {
            if (step.getFieldName() == null) {
                place.append('[').append(step.getIndex()).append(']');
            } else {
                place.append(place.isEmpty() ? "" : ".").append(step.getFieldName());
            }
        }
        return place.toString();
    }

    static <T> List<T> listOf(@Nullable List<T> items) {
        return items == null ? List.of() : items;
    }

    /** Null unless the value is a whole number. */
    static @Nullable Integer index(JsonNode value) {
        return value.canConvertToInt() ? value.intValue() : null;
    }

    /** The item of a top-level list, such as "accessors", to which {@code place} refers. */
    <T> T item(@Nullable List<T> items, String list, @Nullable Integer index, String place) {
        int at = required(index, place, "an index into " + list);
        int size = listOf(items).size();
        if (at < 0 || at >= size) throw fault(place, list + "[" + at + "] is out of range: the file has " + size);
        return required(listOf(items).get(at), list + "[" + at + "]", "an object");
    }

    <T> T required(@Nullable T value, String place, String what) {
        if (value == null) throw fault(place, what + " is missing");
        return value;
    }

    /** The array of numbers under a key, which must be as long as its defaults. */
    double[] numbers(JsonNode parent, String key, String place, double... defaults) {
        JsonNode array = parent.path(key);
        if (array.isMissingNode() || array.isNull()) return defaults;
        if (!array.isArray() || array.size() != defaults.length) {
            throw fault(place, key + " must have " + defaults.length + " numbers");
        }
        double[] numbers = new double[defaults.length];
        for (int i = 0; i < numbers.length; i++) numbers[i] = finite(array.get(i), key, place);
        return numbers;
    }

    double number(JsonNode parent, String key, String place, double otherwise) {
        return parent.hasNonNull(key) ? finite(parent.get(key), key, place) : otherwise;
    }

    private double finite(JsonNode value, String key, String place) {
        if (value.isNumber() && Math.abs(value.doubleValue()) <= Decimals.MAX_MAGNITUDE) return value.doubleValue();
        throw fault(place, key + ": " + Decimals.objection(value.toString()));
    }

    BadInputException fault(String place, String cause) {
        return new BadInputException(file + ": " + place + ": " + cause);
    }
}
