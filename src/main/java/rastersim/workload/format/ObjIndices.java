package rastersim.workload.format;

import rastersim.input.BadInputException;
import rastersim.input.Excerpt;
import rastersim.input.WordReader;
import rastersim.workload.model.Model;

/** Checks and resolves the indices into one of an OBJ file's lists. */
final class ObjIndices {
    private final WordReader in;
    private final String keyword;
    private int count;
    private int highest;
    private long lineOfHighest;

    ObjIndices(WordReader in, String keyword) {
        this.in = in;
        this.keyword = keyword;
    }

    int count() {
        return count;
    }

    /** Counts one more entry. */
    void define() {
        if (++count > Model.MAX_VERTICES) throw in.fault("the limit is " + Model.MAX_VERTICES + " vertices");
    }

    /** The index from 0 that a stretch of a word gives. A negative one counts back from the latest entry. */
    int resolve(String word, int start, int end) {
        int index;
        try {
            index = Integer.parseInt(word, start, end, 10);
        } catch (NumberFormatException e) {
            throw in.fault(Excerpt.of(word) + " is not a valid index; expected V, V/T, V//N or V/T/N");
        }
        if (index == 0) throw in.fault(Excerpt.of(word) + " has an index of 0, but OBJ counts from 1");
        if (index < -count) throw in.fault(outOfRange(index) + " before this line");
        if (index < 0) return count + index;
        if (index > highest) {
            highest = index;
            lineOfHighest = in.lineNumber();
        }
        return index - 1;
    }

    /** At the end of the file, since an element may come before its vertices. */
    void checkForwardReferences() {
        if (highest > count) throw BadInputException.at(in.file().toString(), lineOfHighest, outOfRange(highest));
    }

    private String outOfRange(int index) {
        return "index " + index + " is out of range: the file has " + count + " '" + keyword + "' lines";
    }
}
