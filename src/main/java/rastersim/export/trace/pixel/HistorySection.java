package rastersim.export.trace.pixel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import rastersim.export.trace.file.TextFile;
import rastersim.export.trace.watch.CycleRange;

/** One primitive's or one clear's part in a pixel's history: a heading, and notes by cycle and stage. */
final class HistorySection {
    private record Note(Moment moment, String text) {}

    private final String heading;
    private final List<Note> notes = new ArrayList<>();

    /** A primitive's section is begun when setup finds it near the pixel, and told only if it gets there. */
    boolean isTold;

    /** A clear that is on its way holds back the sections after it. */
    int buffersToClear;

    HistorySection(String heading) {
        this.heading = heading;
    }

    void note(Moment moment, String text) {
        notes.add(new Note(moment, text));
    }

    void tell(TextFile file, CycleRange range) {
        notes.sort(Comparator.comparing(Note::moment, Moment.ORDER));
        if (!isTold) return;
        long end = notes.get(notes.size() - 1).moment().cycle() + 1;
        if (!range.overlaps(notes.get(0).moment().cycle(), end)) return;
        file.line("").line(heading);
        String last = "";
        for (Note note : notes) {
            String place = String.format(
                    Locale.ROOT,
                    "%10d  %-12s",
                    note.moment().cycle(),
                    note.moment().stage());
            file.append(place.equals(last) ? " ".repeat(place.length()) : place).line(note.text());
            last = place;
        }
    }
}
