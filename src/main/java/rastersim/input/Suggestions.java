package rastersim.input;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what the user probably meant to type. */
public final class Suggestions {
    private Suggestions() {}

    /**
     * The first of the names that are fewest edits away, whatever the letter case. A name is too far when more than a
     * third of the word, and more than two letters of it, would change, or when nothing of the word would be left.
     */
    public static Optional<String> nearest(String word, Collection<String> names) {
        String typed = word.toLowerCase(Locale.ROOT);
        int best = Math.min(typed.length(), Math.max(2, typed.length() / 3) + 1);
        String nearest = null;
        for (String name : names) {
            if (Math.abs(name.length() - typed.length()) >= best) continue;
            int distance = edits(typed, name.toLowerCase(Locale.ROOT));
            if (distance < best) {
                best = distance;
                nearest = name;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The end of a message, such as "; did you mean 'vertex'?", or nothing when no name is near. */
    public static String hint(String word, Collection<String> names) {
        return nearest(word, names)
                .map(name -> "; did you mean '" + name + "'?")
                .orElse("");
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
