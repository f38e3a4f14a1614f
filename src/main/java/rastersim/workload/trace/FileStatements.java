package rastersim.workload.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import rastersim.command.Sampler;
import rastersim.command.Texture;
import rastersim.command.mode.TextureFilter;
import rastersim.command.mode.TextureTarget;
import rastersim.workload.driver.Driver;
import rastersim.workload.driver.Mesh;
import rastersim.workload.format.ModelFiles;
import rastersim.workload.gl.state.fragment.SamplingGroup;
import rastersim.workload.gl.state.fragment.TextureObject;
import rastersim.workload.image.ImageDecoder;
import rastersim.workload.image.Mipmaps;

/** The commands that name a file: {@code texture} and {@code mesh}. */
final class FileStatements {

    private final Arguments arguments;
    private final Driver driver;
    private final Consumer<String> warnings;
    private final FileCache<Path, Texture> textures = new FileCache<>(Mesh::bytes);
    private final FileCache<Path, Mesh> meshes = new FileCache<>(Mesh::bytes);

    FileStatements(Arguments arguments, Driver driver, Consumer<String> warnings) {
        this.arguments = arguments;
        this.driver = driver;
        this.warnings = warnings;
    }

    void addTo(Statements table) {
        table.add("texture off", () -> driver.gl.unit().enabledTargets = 0);
        table.add("texture FILE [nearest|bilinear|trilinear] [repeat|clamp|mirror]", this::texture);

        table.add("mesh FILE", this::mesh);
    }

    private void texture() {
        TextureFilter[] filters = {TextureFilter.NEAREST, TextureFilter.LINEAR, TextureFilter.LINEAR_MIPMAP_LINEAR};
        List<String> options = new ArrayList<>(List.of("nearest", "bilinear", "trilinear"));
        options.addAll(Arguments.names(Sampler.Wrap.values()));
        Path file = arguments.file(1);
        TextureFilter filter = TextureFilter.LINEAR;
        Sampler.Wrap wrap = Sampler.Wrap.REPEAT;
        for (int word = 2; word < arguments.in().count(); word++) {
            int option = arguments.oneOf(word, options);
            if (option < filters.length) filter = filters[option];
            else wrap = Sampler.Wrap.values()[option - filters.length];
        }
        Texture image = arguments.blame(() ->
                textures.get(file.normalize(), () -> new Texture(0, Mipmaps.of(ImageDecoder.read(file)))));
        TextureObject texture = TextureObject.of(file.normalize().toString(), image.levels());
        SamplingGroup sampling = texture.sampling.edit();
        sampling.minFilter = filter;
        sampling.magFilter = filter == TextureFilter.NEAREST ? filter : TextureFilter.LINEAR;
        sampling.wrapS = wrap;
        sampling.wrapT = wrap;
        driver.gl.unit().bind(texture);
        driver.gl.unit().enable(TextureTarget.TEXTURE_2D, true);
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
