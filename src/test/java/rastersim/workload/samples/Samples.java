package rastersim.workload.samples;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.ImageIO;

/** Writes everything under {@code traces/}. The command is in docs/workloads.md. */
public final class Samples {
    private Samples() {}

    /** The one argument is the folder to write to. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Files.createDirectories(folder.resolve("assets"));
        Files.createDirectories(folder.resolve("sizes"));
        for (var text : texts().entrySet()) {
            Files.writeString(folder.resolve(text.getKey()), text.getValue().toString());
        }
        for (var image : images().entrySet()) {
            ImageIO.write(
                    image.getValue(), "png", folder.resolve(image.getKey()).toFile());
        }
    }

    static Map<String, Object> texts() {
        Map<String, Object> texts = new HashMap<>(TriangleSizes.texts());
        texts.putAll(Map.ofEntries(
                Map.entry("demo.rtrace", Demo.trace()),
                Map.entry("geometry.rtrace", Scenes.geometry()),
                Map.entry("fill.rtrace", Scenes.fill()),
                Map.entry("memory.rtrace", Scenes.memory()),
                Map.entry("texturing.rtrace", Scenes.texturing()),
                Map.entry("transparency.rtrace", Scenes.transparency()),
                Map.entry("wireframe.rtrace", Scenes.wireframe()),
                Map.entry("per-pixel-lighting.rtrace", Scenes.perPixelLighting()),
                Map.entry("assets/blinn-phong.fp", Scenes.BLINN_PHONG),
                Map.entry("assets/knot.obj", Shapes.knot()),
                Map.entry("assets/sphere.obj", Shapes.sphere()),
                Map.entry("assets/column.obj", Shapes.column()),
                Map.entry("assets/whirl.obj", Shapes.whirl()),
                Map.entry("assets/cube.obj", Shapes.cube())));
        return texts;
    }

    static Map<String, BufferedImage> images() {
        return Map.of(
                "assets/marble.png", Pictures.marble(),
                "assets/tile.png", Pictures.tile(),
                "assets/mosaic.png", Pictures.mosaic(),
                "assets/glow.png", Pictures.glow(),
                "assets/lattice.png", Pictures.lattice());
    }
}
