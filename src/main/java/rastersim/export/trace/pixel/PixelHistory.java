package rastersim.export.trace.pixel;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rastersim.clock.Fifo;
import rastersim.clock.Queued;
import rastersim.command.Clear;
import rastersim.config.BackEndSettings;
import rastersim.config.Domain;
import rastersim.datapath.Box;
import rastersim.datapath.DrawState;
import rastersim.datapath.Frame;
import rastersim.datapath.Primitive;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.datapath.Work;
import rastersim.datapath.raster.Coverage;
import rastersim.export.trace.file.TextFile;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.watch.CycleRange;
import rastersim.export.trace.watch.Recorder;
import rastersim.pipeline.Simulation;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.netlist.Link;
import rastersim.pipeline.part.Packet;

/** Tells what happened to one pixel, in the order of the commands: a section for each clear and each primitive. */
public final class PixelHistory implements Recorder {
    /** A section's place. The clears before a primitive have its number and count up to it. */
    private record Place(long primitive, long rank) {
        static final Comparator<Place> ORDER =
                Comparator.comparingLong(Place::primitive).thenComparingLong(Place::rank);

        static Place of(Work work) {
            return new Place(work.primitive, Long.MAX_VALUE);
        }
    }

    private final Pixel pixel;
    private final PixelSite site;
    private final CycleRange range;
    private final TextFile file;
    private final Simulation simulation;

    /** The FIFOs in front of the early depth test, and those of the shapes as they were set up. */
    private final Set<String> beforeEarlyZ;

    private final String afterSetup;
    private final Values values;
    private final VertexLog vertices;
    private final SampleLog samples;
    private final NavigableMap<Place, HistorySection> sections = new TreeMap<>(Place.ORDER);
    private final Deque<HistorySection> clearsBeforeDepth = new ArrayDeque<>();
    private final Deque<HistorySection> clearsBeforeColor = new ArrayDeque<>();
    private final Box area = new Box();

    private boolean frameStarted;

    public PixelHistory(Pixel pixel, Simulation simulation, CycleRange range, TraceFolder folder) {
        this.pixel = pixel;
        this.range = range;
        site = new PixelSite(pixel, simulation.framebuffer());
        values = new Values(simulation.precision());
        samples = new SampleLog(site, values);
        this.simulation = simulation;
        beforeEarlyZ = simulation.netlist().links().stream()
                .filter(link -> link.depthSetting().equals(BackEndSettings.EARLY_Z_FIFO))
                .map(Link::name)
                .collect(Collectors.toSet());
        afterSetup = simulation.fifos().stream()
                .filter(fifo -> fifo.format().blank() instanceof Packet<?> packet && packet.work instanceof Shape)
                .findFirst()
                .orElseThrow()
                .name();
        vertices = new VertexLog(simulation, values);
        file = folder.plain(pixel.fileName());
        file.line("History of pixel " + pixel + ", by cycle and stage. " + Values.LEGEND);
    }

    @Override
    public <T extends Queued> void pushed(long cycle, Fifo<T> fifo, T item) {
        startFrame();
        if (!(item instanceof Packet<?> packet) || packet.isCommand()) return;
        if (packet.work() instanceof Quad quad && site.isIn(quad)) samples.lookAtStencil();
        if (packet.work() instanceof Primitive primitive) {
            vertices.add(at(cycle), primitive);
        } else if (packet.work() instanceof Shape shape && fifo.name().equals(afterSetup)) {
            if (Coverage.of(shape, area.set(site.quad).intersect(shape.box)) != Coverage.Extent.NONE) {
                note(cycle, shape);
            }
        }
    }

    @Override
    public <T extends Queued> void popped(long cycle, Fifo<T> fifo, T item) {
        if (!(item instanceof Packet<?> packet) || packet.isCommand()) return;
        if (packet.work() instanceof Quad quad && site.isIn(quad) && beforeEarlyZ.contains(fifo.name())) {
            samples.leftEarlyZ(sectionOf(quad), at(cycle), quad);
        }
    }

    @Override
    public void counted(long cycle, Count count, long amount, @Nullable Work work) {
        if (count != Count.PRIMITIVES_CULLED_FACING || !(work instanceof Primitive triangle)) return;
        if (!site.isUnder(triangle)) return;
        HistorySection section = sectionOf(triangle);
        vertices.moveTo(section, triangle.primitive, cycle);
        section.note(at(cycle), "dropped: it lies over the pixel, but its winding is culled");
        section.isTold = true;
    }

    @Override
    public void countedFragments(long cycle, Count count, Quad quad, int mask) {
        if (!site.isIn(quad)) return;
        HistorySection section = sectionOf(quad);
        section.isTold = true;
        samples.counted(section, at(cycle), count, quad, mask);
    }

    private void note(long cycle, Shape shape) {
        HistorySection section = sectionOf(shape);
        vertices.moveTo(section, shape.primitive, cycle);
        Box box = shape.box;
        String bounds = " in columns " + box.left + ".." + box.right + ", rows " + box.top + ".." + box.bottom;
        section.note(at(cycle), Domain.spell(shape.kind) + bounds);
        for (int sample : site.samples(Quad.ALL)) {
            int column = site.x(sample) - shape.originX;
            int row = site.y(sample) - shape.originY;
            Consumer<String> note = text -> section.note(at(cycle), site.name(sample) + text);
            if (shape.edgeCount > 0) note.accept("inside its edges by " + Values.edges(shape, column, row));
            note.accept("depth " + values.planeDepth(shape.depth.at(column, row)));
            note.accept("weights " + Values.weights(shape.attributes, site.x(sample), site.y(sample)));
        }
    }

    private HistorySection sectionOf(Work work) {
        DrawState draw = work.state;
        return sections.computeIfAbsent(
                Place.of(work),
                place -> new HistorySection("primitive " + work.primitive + ": number "
                        + (work.primitive - draw.firstPrimitive) + " of draw " + draw.number + " ("
                        + draw.draw.label().replaceAll("\\p{Cc}", " ") + ")"));
    }

    @Override
    public void clearIssued(long cycle, Clear clear, long nextPrimitive) {
        startFrame();
        HistorySection section = new HistorySection("clear");
        if (clear.clearsDepth()) clearsBeforeDepth.add(section);
        if (clear.clearsColor()) clearsBeforeColor.add(section);
        section.buffersToClear = (clear.clearsDepth() ? 1 : 0) + (clear.clearsColor() ? 1 : 0);
        if (section.buffersToClear > 0) sections.put(new Place(nextPrimitive, cycle), section);
    }

    @Override
    public void depthCleared(long cycle) {
        samples.clearedDepth(oneCleared(clearsBeforeDepth), at(cycle));
    }

    @Override
    public void colorCleared(long cycle) {
        samples.clearedColor(oneCleared(clearsBeforeColor), at(cycle));
    }

    private static HistorySection oneCleared(Deque<HistorySection> clears) {
        HistorySection section = clears.remove();
        section.isTold = true;
        section.buffersToClear--;
        return section;
    }

    private void startFrame() {
        if (!frameStarted) samples.startFrame();
        frameStarted = true;
    }

    @Override
    public void settle(long oldestPrimitive) {
        Place firstUnsettled = new Place(oldestPrimitive, Long.MAX_VALUE);
        for (Iterator<HistorySection> each =
                        sections.headMap(firstUnsettled).values().iterator();
                each.hasNext(); ) {
            HistorySection section = each.next();
            if (section.buffersToClear > 0) return;
            section.tell(file, range);
            each.remove();
        }
    }

    @Override
    public void frameEnded(Frame frame, long start, long end) {
        frameStarted = false;
        if (!range.overlaps(start, end)) return;
        int at = pixel.y() * frame.size().width() + pixel.x();
        file.line("")
                .line("frame " + frame.number() + " ends after cycle " + (end - 1) + " with colour "
                        + Values.color(frame.color()[at]) + ", depth "
                        + values.depth(Integer.toUnsignedLong(frame.depth()[at])));
    }

    private Moment at(long cycle) {
        return Moment.of(cycle, simulation);
    }
}
