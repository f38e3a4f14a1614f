package rastersim.workload.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import rastersim.input.References;
import rastersim.input.WordReader;
import rastersim.workload.image.TextureImage;
import rastersim.workload.model.TextureFiles;

/** A {@code map_} line of an MTL file: a file name, which may have spaces, with options before or after it. */
record MtlTexture(Path library, String place, String name, double[] scale, double[] offset, boolean clamp) {
    private static final Set<String> WITH_ONE_WORD = Set.of(
            "-blendu", "-blendv", "-bm", "-boost", "-cc", "-clamp", "-colorspace", "-imfchan", "-texres", "-type");
    private static final Set<String> WITH_NUMBERS = Set.of("-mm", "-o", "-s", "-t");
    private static final int MAX_NUMBERS = 3;

    static MtlTexture parse(WordReader in) {
        double[] scale = {1, 1, 1};
        double[] offset = new double[MAX_NUMBERS];
        boolean clamp = false;
        List<Integer> nameWords = new ArrayList<>();
        int at = 1;
        while (at < in.count()) {
            String option = in.keyword(at++);
            if (WITH_ONE_WORD.contains(option)) {
                if (option.equals("-clamp")) clamp = in.keyword(at).equals("on");
                at++;
            } else if (WITH_NUMBERS.contains(option)) {
                double[] values = option.equals("-s") ? scale : option.equals("-o") ? offset : new double[MAX_NUMBERS];
                values[0] = in.number(at++);
                for (int i = 1; i < MAX_NUMBERS && isValue(in, at); i++) values[i] = in.number(at++);
            } else {
                nameWords.add(at - 1);
            }
        }
        return new MtlTexture(in.file(), in.place(), unquoted(name(in, nameWords)), scale, offset, clamp);
    }

    /** A number with a decimal comma counts, so that it is refused and not taken for the start of the name. */
    private static boolean isValue(WordReader in, int at) {
        return in.isNumber(at) || (at < in.count() && in.word(at).matches("-?\\d+,\\d+"));
    }

    /** What looks like a comment is part of the name, if there is such a file. */
    private static String name(WordReader in, List<Integer> words) {
        String whole = in.restWithComment(words.isEmpty() ? in.count() : words.get(0));
        if (References.findMoved(in.file(), unquoted(whole)).isPresent()) return whole;
        return String.join(" ", words.stream().map(in::word).toList());
    }

    static String unquoted(String name) {
        boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
        return quoted ? name.substring(1, name.length() - 1) : name;
    }

    /** Exporters write an empty {@code map_} line for no texture. */
    Optional<TextureImage> read(TextureFiles textures) {
        return name.isEmpty() ? Optional.empty() : textures.read(library, place, name);
    }

    void place(float[] uvs) {
        for (int i = 0; i < uvs.length; i++) uvs[i] = (float) (uvs[i] * scale[i % 2] + offset[i % 2]);
    }
}
