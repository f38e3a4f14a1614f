package rastersim.workload.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import rastersim.command.Program;
import rastersim.command.Sampler;
import rastersim.command.Texture;
import rastersim.workload.driver.Driver;
import rastersim.workload.driver.Mesh;
import rastersim.workload.format.ModelFiles;
import rastersim.workload.image.ImageDecoder;
import rastersim.workload.program.Assembler;

/** The commands that name a file: {@code texture}, {@code program} and {@code mesh}. */
final class FileStatements {
    /** Roughly the host memory for an assembled instruction. */
    private static final long INSTRUCTION_BYTES = 256;

    private final Arguments arguments;
    private final Driver driver;
    private final Consumer<String> warnings;
    private final FileCache<Path, Texture> textures = new FileCache<>(Mesh::bytes);
    private final FileCache<Path, Mesh> meshes = new FileCache<>(Mesh::bytes);
    private final FileCache<Path, Program> programs = new FileCache<>(
            program -> INSTRUCTION_BYTES * program.instructions().size());

    FileStatements(Arguments arguments, Driver driver, Consumer<String> warnings) {
        this.arguments = arguments;
        this.driver = driver;
        this.warnings = warnings;
    }

    void addTo(Statements table) {
        table.add("texture off", () -> driver.pixel.texturing = false);
        table.add("texture FILE [nearest|bilinear|trilinear] [repeat|clamp|mirror]", this::texture);
        table.add("program off", () -> driver.pixel.program = null);
        table.add("program FILE", this::program);
        table.add("mesh FILE", this::mesh);
    }

    private void texture() {
        Sampler.Filter[] filters = {Sampler.Filter.NEAREST, Sampler.Filter.BILINEAR, Sampler.Filter.TRILINEAR};
        List<String> options = new ArrayList<>(List.of("nearest", "bilinear", "trilinear"));
        options.addAll(Arguments.names(Sampler.Wrap.values()));
        Path file = arguments.file(1);
        Sampler.Filter filter = Sampler.Filter.BILINEAR;
        Sampler.Wrap wrap = Sampler.Wrap.REPEAT;
        for (int word = 2; word < arguments.in().count(); word++) {
            int option = arguments.oneOf(word, options);
            if (option < filters.length) filter = filters[option];
            else wrap = Sampler.Wrap.values()[option - filters.length];
        }
        Texture texture =
                arguments.blame(() -> textures.get(file.normalize(), () -> driver.upload(ImageDecoder.read(file))));
        driver.pixel.sampler = new Sampler(texture, filter, wrap, wrap);
        driver.pixel.texturing = true;
    }

    private void program() {
        Path file = arguments.file(1);
        driver.pixel.program = arguments.blame(() -> programs.get(file.normalize(), () -> Assembler.assemble(file)));
    }

    private void mesh() {
        Path file = arguments.file(1);
        Path key = file.normalize();
        arguments.blameFor(() -> {
            Mesh mesh = meshes.get(key, () -> driver.upload(key.toString(), ModelFiles.read(file, warnings)));
            driver.draw(arguments.origin(), mesh);
        });
    }
}
