package rastersim.workload.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import rastersim.input.Excerpt;
import rastersim.input.Suggestions;
import rastersim.input.WordReader;

/** The table of commands. Each is declared by its usage, which gives its number of words and its error message. */
final class Statements {
    private static final String OFF = "off";

    private final WordReader in;
    private final Map<String, List<Form>> forms = new LinkedHashMap<>();

    private record Form(String usage, int fewestWords, int mostWords, Runnable action) {
        boolean fits(WordReader line) {
            return line.count() >= fewestWords
                    && line.count() <= mostWords
                    && (!usage.endsWith(" " + OFF)
                            || line.keyword(line.count() - 1).equals(OFF));
        }
    }

    Statements(WordReader in) {
        this.in = in;
    }

    /** Words from the first bracket on are optional. Of a command's forms, the first that fits the line applies. */
    void add(String usage, Runnable action) {
        String[] words = usage.split(" ", -1);
        int required = usage.replaceFirst(" \\[.*", "").split(" ", -1).length;
        forms.computeIfAbsent(words[0], name -> new ArrayList<>()).add(new Form(usage, required, words.length, action));
    }

    /** The action for the current line, whose first word is {@code keyword}. */
    Runnable find(String keyword) {
        List<Form> candidates = forms.get(keyword);
        if (candidates == null) {
            throw in.fault("unknown command " + Excerpt.of(in.word(0)) + Suggestions.hint(keyword, forms.keySet()));
        }
        for (Form form : candidates) {
            if (form.fits(in)) return form.action;
        }
        String usages = candidates.stream().map(form -> "'" + form.usage + "'").collect(Collectors.joining(" or "));
        throw in.fault("expected " + usages + ", not " + Excerpt.of(in.rest(0)));
    }
}
