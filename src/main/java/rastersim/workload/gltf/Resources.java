package rastersim.workload.gltf;

import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.BufferView;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rastersim.input.Excerpt;
import rastersim.input.InputFiles;
import rastersim.input.References;
import rastersim.workload.image.TextureImage;
import rastersim.workload.model.TextureFiles;

/** The bytes behind buffers and images: in the file itself, in a data URI or in a local file, and nowhere else. */
final class Resources {
    /** A scheme or a host. One letter before the colon is a Windows drive. */
    private static final Pattern REMOTE = Pattern.compile("(?is)([a-z][a-z0-9+.-]++:|//).*");

    private final Document document;
    private final Consumer<String> warnings;
    private final TextureFiles textures;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();
    private final Map<Integer, Optional<TextureImage>> images = new HashMap<>();

    /** The bytes of a buffer view; a stride of 0 means that its elements are packed. */
    record View(ByteBuffer bytes, int stride) {}

    Resources(Document document, Consumer<String> warnings) {
        this.document = document;
        this.warnings = warnings;
        this.textures = new TextureFiles(warnings);
    }

    View view(@Nullable Integer index, String referrer) {
        BufferView view = document.item(document.gltf().getBufferViews(), "bufferViews", index, referrer);
        String place = "bufferViews[" + index + "]";
        Buffer declared = document.item(document.gltf().getBuffers(), "buffers", view.getBuffer(), place);
        ByteBuffer buffer = buffers.computeIfAbsent(view.getBuffer(), at -> buffer(declared, "buffers[" + at + "]"));
        int offset = Objects.requireNonNullElse(view.getByteOffset(), 0);
        int length = document.required(view.getByteLength(), place, "byteLength");
        if (offset < 0 || length < 0 || length > buffer.limit() - offset) {
            throw document.fault(place, "it reaches outside its buffer of " + buffer.limit() + " bytes");
        }
        return new View(
                buffer.slice(offset, length).order(ByteOrder.LITTLE_ENDIAN),
                Objects.requireNonNullElse(view.getByteStride(), 0));
    }

    private ByteBuffer buffer(Buffer buffer, String place) {
        ByteBuffer bytes = buffer.getUri() == null
                ? document.required(document.binary(), place, "the uri, or a GLB file's binary chunk,")
                : ByteBuffer.wrap(bytesAt(buffer.getUri(), place));
        int claimed = Objects.requireNonNullElse(buffer.getByteLength(), 0);
        if (claimed <= bytes.limit()) return bytes;
        throw document.fault(place, "the data is cut short: it has " + bytes.limit() + " bytes of " + claimed);
    }

    private byte[] bytesAt(String uri, String place) {
        if (isData(uri)) return data(uri, place);
        if (isRemote(uri)) throw document.fault(place, notLocal(uri));
        Path file = References.findMoved(document.file(), fileName(uri))
                .orElseThrow(() -> document.fault(place, "no such file: " + Excerpt.of(fileName(uri))));
        return InputFiles.readAll(file);
    }

    /** Empty, after a warning, when the image is missing, remote or of an unknown format. */
    Optional<TextureImage> image(int index, String referrer) {
        var image = document.item(document.gltf().getImages(), "images", index, referrer);
        return images.computeIfAbsent(index, key -> {
            String place = "images[" + index + "]";
            String name = document.file().normalize() + ": " + place;
            String uri = image.getUri();
            if (uri == null) {
                ByteBuffer view = view(image.getBufferView(), place).bytes();
                byte[] bytes = new byte[view.limit()];
                view.get(bytes);
                return textures.decode(name, bytes);
            }
            if (isData(uri)) return textures.decode(name, data(uri, place));
            if (!isRemote(uri)) return textures.read(document.file(), name, fileName(uri));
            warnings.accept(name + ": " + notLocal(uri) + "; drawn without it");
            return Optional.empty();
        });
    }

    private static boolean isData(String uri) {
        return uri.regionMatches(true, 0, "data:", 0, "data:".length());
    }

    private static boolean isRemote(String uri) {
        return REMOTE.matcher(withoutFileScheme(uri)).matches();
    }

    private static String withoutFileScheme(String uri) {
        return uri.replaceFirst("(?i)^file:(//(?=/))?", "");
    }

    private static String notLocal(String uri) {
        return Excerpt.of(uri) + " is not a local file, and only those are opened";
    }

    /** Some exporters do not escape, so a name with a percent sign is tried as it stands first. */
    private String fileName(String uri) {
        String name = withoutFileScheme(uri);
        String unescaped = unescape(name, StandardCharsets.UTF_8);
        boolean literal = References.find(document.file(), unescaped).isEmpty()
                && References.find(document.file(), name).isPresent();
        return literal ? name : unescaped;
    }

    private static String unescape(String text, Charset charset) {
        return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), charset);
    }

    private byte[] data(String uri, String place) {
        int comma = uri.indexOf(',');
        if (comma < 0) throw document.fault(place, "the data URI has no comma");
        String payload = uri.substring(comma + 1);
        if (payload.indexOf('%') >= 0) payload = unescape(payload, StandardCharsets.ISO_8859_1);
        if (!uri.regionMatches(true, comma - "base64".length(), "base64", 0, "base64".length())) {
            return payload.getBytes(StandardCharsets.ISO_8859_1);
        }
        try {
            return Base64.getDecoder().decode(payload.replace("\n", "").replace("\r", ""));
        } catch (IllegalArgumentException e) {
            throw document.fault(place, "the data URI is not valid base64");
        }
    }
}
