package rastersim.explore.slurm;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the user asks of sbatch, by option or, failing that, by environment variable.
 *
 * @param words to pass on: all but those that choose the array's indices, wait, or hide the job's id
 * @param throttle the {@code %N} of the user's {@code --array}, or empty
 * @param clusters the names given to {@code --clusters}, or empty for the local one
 */
record SbatchOptions(List<String> words, String throttle, String clusters) {
    private static final Pattern OPTION_AND_VALUE = Pattern.compile("(-\\w|--[-\\w]+)\\s+(.*)");

    // sbatch takes any start of a long option that names no other.
    private static final Pattern ARRAY = Pattern.compile("(?:-a|--ar(?:r|ra|ray)?(?:=|$))(.*)");
    private static final Pattern CLUSTERS = Pattern.compile("(?:-M|--clusters?(?:=|$))(.*)");
    private static final List<String> DROPPED = List.of("-W", "--wait", "-Q", "--quiet");

    static SbatchOptions of(List<String> given, Map<String, String> environment) {
        String array = environment.getOrDefault("SBATCH_ARRAY_INX", "");
        String clusters = environment.getOrDefault("SLURM_CLUSTERS", environment.getOrDefault("SBATCH_CLUSTERS", ""));
        List<String> words = new ArrayList<>();
        Iterator<String> rest =
                given.stream().flatMap(options -> split(options).stream()).iterator();
        while (rest.hasNext()) {
            String word = rest.next();
            Matcher arrayOption = ARRAY.matcher(word);
            Matcher clustersOption = CLUSTERS.matcher(word);
            if (arrayOption.matches()) {
                array = value(arrayOption, rest);
            } else if (clustersOption.matches()) {
                clusters = value(clustersOption, rest);
            } else if (!DROPPED.contains(word)) {
                words.add(word);
            }
        }
        if (!clusters.isEmpty()) words.add("--clusters=" + clusters);
        return new SbatchOptions(words, array.contains("%") ? array.substring(array.indexOf('%')) : "", clusters);
    }

    /** One word from each option, or two from "-p debug"; several options may share a string. */
    private static List<String> split(String options) {
        List<String> words = new ArrayList<>();
        for (String option : options.strip().split("\\s+(?=--?[A-Za-z])", -1)) {
            Matcher spaced = OPTION_AND_VALUE.matcher(option);
            words.addAll(spaced.matches() ? List.of(spaced.group(1), spaced.group(2)) : List.of(option));
        }
        return words;
    }

    private static String value(Matcher option, Iterator<String> rest) {
        return option.group(1).isEmpty() && rest.hasNext() ? rest.next() : option.group(1);
    }
}
