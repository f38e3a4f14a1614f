package rastersim.workload.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rastersim.input.Excerpt;
import rastersim.input.References;
import rastersim.input.WordReader;
import rastersim.workload.model.Material;
import rastersim.workload.model.Part;
import rastersim.workload.model.Repairs;
import rastersim.workload.model.TextureFiles;

/** The materials of all the MTL files that an OBJ file names. */
final class MaterialLibrary {
    private final Consumer<String> warnings;
    private final Repairs repairs;
    private final TextureFiles textures;
    private final Set<Path> loaded = new HashSet<>();
    private final Map<String, MtlMaterial> defined = new HashMap<>();
    private final Map<String, String> firstUses = new HashMap<>();
    private boolean incomplete;

    MaterialLibrary(Consumer<String> warnings, Repairs repairs) {
        this.repairs = repairs;
        this.warnings = warnings;
        this.textures = new TextureFiles(warnings);
    }

    /** Follows a {@code mtllib} line, which holds one name with spaces, or several names, or both. */
    void load(WordReader obj) {
        if (tryLoad(obj, obj.restWithComment(1)) || obj.count() == 1) return;
        for (String name : obj.rest(1).split("(?i)(?<=\\.mtl\"?)\\s+", -1)) {
            if (tryLoad(obj, name) || tryLoad(obj, name.replace("\\ ", " "))) continue;
            incomplete = true;
            warnings.accept(obj.place() + ": material file " + Excerpt.of(name) + " not found; drawn without it");
        }
    }

    private boolean tryLoad(WordReader obj, String name) {
        Optional<Path> file = References.findMoved(obj.file(), MtlTexture.unquoted(name));
        if (file.isPresent() && loaded.add(file.get().normalize())) read(file.get());
        return file.isPresent();
    }

    private void read(Path file) {
        try (WordReader in = new WordReader(file, WordReader.Syntax.CONTINUATIONS)) {
            MtlMaterial current = null;
            while (in.nextLine()) {
                if (in.keyword(0).equals("newmtl")) {
                    current = new MtlMaterial(in.place());
                    defined.putIfAbsent(nameOn(in), current);
                } else if (current != null) {
                    current.statement(in, repairs);
                }
            }
        }
        // A # may be part of a name or start a comment, so a material also answers to what stands before it.
        new HashMap<>(defined).forEach((name, material) -> defined.putIfAbsent(beforeComment(name), material));
    }

    /** The name on a {@code usemtl} line. */
    String use(WordReader obj) {
        String name = nameOn(obj);
        firstUses.putIfAbsent(name, obj.place());
        return name;
    }

    /** Some exporters write {@code Tr 1} or {@code d 0} for opaque. That is meant if nothing would show otherwise. */
    void revealIfAllInvisible(List<String> used) {
        List<MtlMaterial> invisible = new ArrayList<>();
        for (String name : used) {
            MtlMaterial material = find(name);
            if (material == null || !material.isInvisible()) return;
            invisible.add(material);
        }
        if (invisible.isEmpty()) return;
        warnings.accept(invisible.get(0).opacityStatement()
                + " would make the whole model invisible; drawn opaque, which some exporters mean by it");
        invisible.forEach(MtlMaterial::makeOpaque);
    }

    Material material(String name) {
        MtlMaterial found = find(name);
        if (found != null) return found.resolve(name, textures, warnings);
        if (!name.isEmpty() && !incomplete) {
            warnings.accept(firstUses.get(name) + ": material " + Excerpt.of(name) + " is in no material file");
        }
        return Material.NONE;
    }

    /** Works the scale and offset of a part's texture into its uvs. */
    void placeTexture(Part part) {
        MtlMaterial found = find(part.material().name());
        float[] uvs = part.uvs();
        if (found != null && uvs != null) found.placeTexture(uvs);
    }

    private @Nullable MtlMaterial find(String name) {
        return defined.getOrDefault(name, defined.get(beforeComment(name)));
    }

    private static String nameOn(WordReader line) {
        return line.restWithComment(1).replaceAll("[\\s\\h]+", " ").strip();
    }

    /** "Material #25" is a name through and through: a comment has a space after its #. */
    private static String beforeComment(String name) {
        return name.replaceFirst(" ?#(?!\\d).*", "");
    }
}
