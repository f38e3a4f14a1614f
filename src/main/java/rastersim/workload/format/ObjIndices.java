package rastersim.workload.format;

import org.jspecify.annotations.Nullable;
import rastersim.input.BadInputException;
import rastersim.input.Excerpt;
import rastersim.input.WordReader;
import rastersim.workload.model.MeshBuilder;
import rastersim.workload.model.Model;
import rastersim.workload.model.Repairs;

/** Checks and resolves the indices into one of an OBJ file's lists. */
final class ObjIndices {
    private final WordReader in;
    private final String keyword;
    private final @Nullable Repairs repairs;
    private int count;
    private long highest;
    private long lineOfHighest;
    private boolean repaired;

    /** An index that names no entry is a repair, or with no {@code repairs} is refused. */
    ObjIndices(WordReader in, String keyword, @Nullable Repairs repairs) {
        this.repairs = repairs;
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
        long index;
        try {
            index = Long.parseLong(word, start, end, 10);
        } catch (NumberFormatException e) {
            throw in.fault(Excerpt.of(word) + " is not a valid index; expected V, V/T, V//N or V/T/N");
        }
        if (index == 0 && repairs != null) {
            repairs.add(in::place, "a 'vt' or 'vn' index is 0, but OBJ counts from 1; drawn without that attribute");
            return MeshBuilder.ABSENT;
        }
        if (index == 0) return absent(in.lineNumber(), Excerpt.of(word) + " has an index of 0, but OBJ counts from 1");
        if (index < -count) return absent(in.lineNumber(), outOfRange(index) + " before this line");
        if (index < 0) return (int) (count + index);
        if (index > highest) {
            highest = index;
            lineOfHighest = in.lineNumber();
        }
        return (int) Math.min(index - 1, Model.MAX_VERTICES);
    }

    /** At the end of the file, since an element may come before its vertices. */
    void checkForwardReferences() {
        if (highest > count) absent(lineOfHighest, outOfRange(highest));
    }

    private int absent(long line, String cause) {
        if (repairs == null) throw BadInputException.at(in.file().toString(), line, cause);
        if (!repaired) {
            repairs.add(
                    () -> in.file() + ":" + line,
                    cause + "; corners that name no '" + keyword + "' line are drawn without one");
        }
        repaired = true;
        return MeshBuilder.ABSENT;
    }

    private String outOfRange(long index) {
        return "index " + index + " is out of range: the file has " + count + " '" + keyword + "' lines";
    }
}
