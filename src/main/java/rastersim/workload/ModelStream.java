package rastersim.workload;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.command.CommandStream;
import rastersim.command.Origin;
import rastersim.command.Slots;
import rastersim.command.Topology;
import rastersim.input.BadInputException;
import rastersim.workload.driver.DriverStream;
import rastersim.workload.driver.Mesh;
import rastersim.workload.driver.PlainLights;
import rastersim.workload.format.ModelFiles;
import rastersim.workload.model.Material;
import rastersim.workload.model.Model;
import rastersim.workload.model.Part;
import rastersim.workload.model.Wireframe;

/** A model on its own: lit, depth-tested, and drawn once for each position of the camera. */
final class ModelStream extends DriverStream {
    private static final double PLAIN_GREY = 0.8;
    private static final Vector4dc BACKDROP = new Vector4d(0.45, 0.48, 0.52, 1);
    private static final double AMBIENT = 0.3;
    private static final double DIFFUSE = 0.7;

    /** A colour with no channel above this would be lost on black. */
    private static final double DARK = 0.1;

    /** Fewer points than this are drawn larger. */
    private static final int SPARSE_POINTS = 10_000;

    private final Camera camera;
    private final Model drawn;
    private final Mesh mesh;
    private final int frames;
    private final boolean needsBackdrop;
    private int frame;

    private ModelStream(Path file, Model model, WorkloadOptions options, Consumer<String> warnings) {
        super(file, options.size(), options.framesOrAll(), warnings);
        frames = options.camera().orbitFrames();
        camera = Camera.of(model, options.camera(), (double) size().width() / size().height());
        drawn = options.camera().wireframe() ? Wireframe.of(model) : model;
        mesh = driver.upload("", drawn);
        needsBackdrop = model.parts().stream().anyMatch(ModelStream::isDark);
        driver.gl.current.set(Slots.COLOR, PLAIN_GREY, PLAIN_GREY, PLAIN_GREY, 1);
        driver.gl.depth.edit().enabled = true;
        driver.gl.color.edit().clearValue = BACKDROP;
        driver.gl.point.edit().size = points(model) < SPARSE_POINTS ? 4 : 2;
        placeLights(model);
    }

    static CommandStream open(Path file, WorkloadOptions options, Consumer<String> warnings) {
        Model model = ModelFiles.read(file, warnings);
        options.framesOrAll().check(file, options.camera().orbitFrames(), warnings);
        try {
            return new ModelStream(file, model, options, warnings);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    /** Over the viewer's left shoulder. Lighting is one-sided, so where back faces show, a second light faces it. */
    private void placeLights(Model model) {
        Vector4d toLight = new Vector4d(-0.35, 0.5, 1, 0);
        PlainLights.prepare(driver.gl);
        driver.gl.lighting.edit().ambient = new Vector4d(AMBIENT, AMBIENT, AMBIENT, 1);
        PlainLights.turnOn(driver.gl, 0, toLight, DIFFUSE, DIFFUSE, DIFFUSE);
        if (model.parts().stream().anyMatch(part -> part.material().sides() != Material.Sides.FRONT)) {
            PlainLights.turnOn(driver.gl, 1, toLight.negate(), DIFFUSE, DIFFUSE, DIFFUSE);
        }
    }

    private static boolean isDark(Part part) {
        float[] color = part.colors() != null ? part.colors() : part.material().color();
        if (color == null) return false;
        for (int i = 0; i < color.length; i++) {
            if (i % 4 < 3 && (color[i] > DARK || Float.isNaN(color[i]))) return false;
        }
        return true;
    }

    private static long points(Model model) {
        return model.parts().stream()
                .filter(part -> part.topology() == Topology.POINTS)
                .mapToLong(Part::primitiveCount)
                .sum();
    }

    @Override
    protected boolean advance() {
        if (frame == frames) return false;
        Origin origin = new Origin(String.valueOf(file.getFileName()), 0);
        driver.gl.modelview.load(camera.view(2 * Math.PI * frame++ / frames));
        driver.gl.projection.load(camera.projection(driver.gl.modelview.top(), drawn));
        if (needsBackdrop) driver.clear(origin, true, false, false);
        try {
            driver.draw(origin, mesh);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
        driver.endFrame();
        return true;
    }

    @Override
    public void close() {}
}
