package rastersim.workload.format;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rastersim.command.Sampler;
import rastersim.input.Excerpt;
import rastersim.input.WordReader;
import rastersim.workload.image.TextureImage;
import rastersim.workload.model.Material;
import rastersim.workload.model.Repairs;
import rastersim.workload.model.TextureFiles;

/** One {@code newmtl} block: its diffuse colour, its opacity and their maps. */
final class MtlMaterial {
    private static final float DEFAULT_DIFFUSE = 0.8f;

    private final String place;
    private float @Nullable [] diffuse;
    private double opacity = 1;
    private String opacityStatement = "";
    private boolean hasDissolve;
    private @Nullable MtlTexture diffuseMap;
    private @Nullable MtlTexture opacityMap;

    MtlMaterial(String place) {
        this.place = place;
    }

    void statement(WordReader in, Repairs repairs) {
        switch (in.keyword(0)) {
            case "kd" -> diffuse(in, repairs);
            case "d" -> {
                opacity(in, in.numberOrNan(in.keyword(1).equals("-halo") ? 2 : 1), repairs);
                hasDissolve = true;
            }
            case "tr" -> {
                double transparency = in.numberOrNan(1);
                if (!hasDissolve) opacity(in, 1 - transparency, repairs);
            }
            case "map_kd" -> diffuseMap = MtlTexture.parse(in);
            case "map_d" -> opacityMap = MtlTexture.parse(in);
            default -> {}
        }
    }

    private void opacity(WordReader in, double value, Repairs repairs) {
        repairs.check(value, in::place, "an opacity is not a finite number; drawn opaque");
        opacity = Double.isNaN(value) ? 1 : value;
        opacityStatement = in.place() + ": " + Excerpt.of(in.rest(0));
    }

    private void diffuse(WordReader in, Repairs repairs) {
        if (in.keyword(1).equals("spectral") || in.keyword(1).equals("xyz")) {
            repairs.add(in::place, "'Kd " + in.keyword(1) + "' is not supported; drawn grey");
            return;
        }
        float[] color = new float[3];
        for (int i = 0; i < 3; i++) color[i] = (float) in.numberOrNan(in.count() == 2 ? 1 : 1 + i);
        if (Float.isNaN(color[0] + color[1] + color[2])) repairs.add(in::place, Repairs.COLOR);
        else diffuse = color;
    }

    boolean isInvisible() {
        return opacity <= 0;
    }

    /** The line that set the opacity, after its place. */
    String opacityStatement() {
        return opacityStatement;
    }

    void makeOpaque() {
        opacity = 1;
    }

    /** Reads the textures, which waits until a face uses the material. */
    Material resolve(String name, TextureFiles textures, Consumer<String> warnings) {
        Optional<TextureImage> colors = Optional.ofNullable(diffuseMap).flatMap(map -> map.read(textures));
        Optional<TextureImage> mask = Optional.ofNullable(opacityMap).flatMap(map -> map.read(textures));
        Optional<TextureImage> image =
                mask.map(colors.orElse(TextureImage.white())::maskedBy).or(() -> colors);
        Sampler.Wrap wrap =
                placement().filter(MtlTexture::clamp).isPresent() ? Sampler.Wrap.CLAMP : Sampler.Wrap.REPEAT;
        if (isInvisible()) warnings.accept(place + ": material " + Excerpt.of(name) + " is fully transparent");
        Material.Alpha solid = mask.isPresent() ? Material.Alpha.MASK : Material.Alpha.UNSTATED;
        return Material.simple(
                name,
                color(colors.isPresent()),
                image.map(it -> new Material.Map(it, Sampler.Filter.TRILINEAR, wrap, wrap))
                        .orElse(null),
                opacity < 1 ? Material.Alpha.BLEND : solid);
    }

    /** Some exporters write a black Kd beside a map, and mean the map alone. */
    private float[] color(boolean textured) {
        float[] color = new float[4];
        if (diffuse != null) System.arraycopy(diffuse, 0, color, 0, 3);
        if (textured && color[0] + color[1] + color[2] == 0) {
            Arrays.fill(color, 1);
        } else if (diffuse == null) {
            Arrays.fill(color, DEFAULT_DIFFUSE);
        }
        color[3] = (float) opacity;
        return color;
    }

    void placeTexture(float[] uvs) {
        placement().ifPresent(map -> map.place(uvs));
    }

    private Optional<MtlTexture> placement() {
        return Optional.ofNullable(diffuseMap != null ? diffuseMap : opacityMap);
    }
}
