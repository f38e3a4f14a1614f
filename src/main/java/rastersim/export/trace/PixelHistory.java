package rastersim.export.trace;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import rastersim.clock.Fifo;
import rastersim.command.Clear;
import rastersim.config.Domain;
import rastersim.config.GeometrySettings;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Box;
import rastersim.datapath.DrawState;
import rastersim.datapath.Frame;
import rastersim.datapath.Plane;
import rastersim.datapath.Primitive;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.datapath.Work;
import rastersim.datapath.raster.Coverage;
import rastersim.pipeline.Count;
import rastersim.pipeline.Packet;
import rastersim.pipeline.Simulation;
import rastersim.pipeline.StageName;

/** Tells what happened to one pixel, in the order of the commands: a section for each clear and each primitive. */
final class PixelHistory implements Recorder {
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
    private final String afterSetup;
    private final VertexLog vertices;
    private final SampleLog samples;
    private final NavigableMap<Place, HistorySection> sections = new TreeMap<>(Place.ORDER);
    private final Deque<HistorySection> clearsBeforeDepth = new ArrayDeque<>();
    private final Deque<HistorySection> clearsBeforeColor = new ArrayDeque<>();
    private final Box area = new Box();
    private long nextPrimitive;
    private boolean frameStarted;

    PixelHistory(Pixel pixel, Simulation simulation, CycleRange range, TraceFolder folder) {
        this.pixel = pixel;
        this.range = range;
        site = new PixelSite(pixel, simulation.framebuffer());
        samples = new SampleLog(site);
        List<String> names = simulation.fifos().stream().map(Fifo::name).toList();
        int setup = names.indexOf(GeometrySettings.SETUP_FIFO.name());
        afterSetup = names.get(setup + 1);
        vertices = new VertexLog(simulation.fifos().subList(setup - 1, setup + 2));
        file = folder.plain(pixel.fileName());
        file.line("History of pixel " + pixel + ", by cycle and stage. Values are raw; colours are RRGGBBAA.");
    }

    @Override
    public <T> void pushed(long cycle, Fifo<T> fifo, T item) {
        if (!frameStarted) samples.startFrame();
        frameStarted = true;
        if (!(item instanceof Packet<?> packet)) return;
        if (is(fifo, StageName.FETCH)) {
            if (packet.kind() == Packet.Kind.WORK) nextPrimitive = packet.work().primitive + 1;
            if (packet.kind() == Packet.Kind.CLEAR) beginClear(cycle);
        }
        if (packet.kind() != Packet.Kind.WORK) return;
        if (packet.work() instanceof Primitive primitive) {
            vertices.add(cycle, is(fifo, StageName.CLIPPER) ? StageName.VERTEX : StageName.CLIPPER, primitive);
        } else if (packet.work() instanceof Shape shape && fifo.name().equals(afterSetup)) {
            if (Coverage.of(shape, area.set(site.quad).intersect(shape.box)) != Coverage.Extent.NONE) {
                note(cycle, shape);
            }
        }
    }

    @Override
    public <T> void popped(long cycle, Fifo<T> fifo, T item) {
        if (!(item instanceof Packet<?> packet)) return;
        if (packet.kind() == Packet.Kind.CLEAR) passClear(cycle, fifo, (Clear) packet.command());
        if (packet.kind() != Packet.Kind.WORK) return;
        if (is(fifo, StageName.CLIPPER)) vertices.enteredClipper(packet.work().primitive);
        if (packet.work() instanceof Quad quad && site.isIn(quad) && is(fifo, StageName.EARLY_Z)) {
            samples.leftEarlyZ(sectionOf(quad), cycle, quad);
        }
    }

    @Override
    public void counted(long cycle, Count count, long amount, @Nullable Work work) {
        if (count != Count.PRIMITIVES_CULLED_FACING || !(work instanceof Primitive triangle)) return;
        if (!site.isUnder(triangle)) return;
        HistorySection section = sectionOf(triangle);
        vertices.moveTo(section, triangle.primitive, cycle);
        section.note(cycle, StageName.SETUP, "dropped: it lies over the pixel, but its winding is culled");
        section.isTold = true;
    }

    @Override
    public void countedFragments(long cycle, Count count, Quad quad, int mask) {
        if (!site.isIn(quad)) return;
        HistorySection section = sectionOf(quad);
        section.isTold = true;
        samples.counted(section, cycle, count, quad, mask);
    }

    private void note(long cycle, Shape shape) {
        HistorySection section = sectionOf(shape);
        vertices.moveTo(section, shape.primitive, cycle);
        Box box = shape.box;
        String bounds = " in columns " + box.left + ".." + box.right + ", rows " + box.top + ".." + box.bottom;
        section.note(cycle, StageName.SETUP, Domain.spell(shape.kind) + bounds);
        AttributePlanes planes = shape.attributes;
        for (int sample : site.samples(Quad.ALL)) {
            int column = site.x(sample) - shape.originX;
            int row = site.y(sample) - shape.originY;
            StringBuilder text = new StringBuilder(site.name(sample)).append(shape.edgeCount > 0 ? "edges " : "");
            for (int i = 0; i < shape.edgeCount; i++) text.append(shape.edges[i].at(column, row) + " ");
            text.append((shape.edgeCount > 0 ? " " : "") + "depth " + shape.depth.at(column, row) + "  weights");
            for (Plane weight : List.of(planes.weight1, planes.weight2, planes.weightSum)) {
                text.append(" " + weight.at(site.x(sample) - planes.originX, site.y(sample) - planes.originY));
            }
            section.note(cycle, StageName.SETUP, text.toString());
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

    private void beginClear(long cycle) {
        HistorySection section = new HistorySection("clear");
        section.isOpen = true;
        sections.put(new Place(nextPrimitive, cycle), section);
        clearsBeforeDepth.add(section);
        clearsBeforeColor.add(section);
    }

    /** A stage has cleared its buffer by the time that it pops the command. */
    private void passClear(long cycle, Fifo<?> fifo, Clear clear) {
        if (is(fifo, StageName.DEPTH_CACHE)) {
            HistorySection section = clearsBeforeDepth.remove();
            if (clear.clearsDepth()) samples.clearedDepth(section, cycle);
        } else if (is(fifo, StageName.COLOR_CACHE)) {
            HistorySection section = clearsBeforeColor.remove();
            if (clear.clearsColor()) samples.clearedColor(section, cycle);
            section.isTold = clear.clearsColor() || clear.clearsDepth();
            section.isOpen = false;
        }
    }

    @Override
    public void settle(long oldestPrimitive) {
        Place firstUnsettled = new Place(oldestPrimitive, Long.MAX_VALUE);
        for (Iterator<HistorySection> each =
                        sections.headMap(firstUnsettled).values().iterator();
                each.hasNext(); ) {
            HistorySection section = each.next();
            if (section.isOpen) return;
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
                        + HistorySection.rgba(frame.color()[at]) + ", depth "
                        + Integer.toUnsignedLong(frame.depth()[at]));
    }

    /** A FIFO between stages has the name of its reader. */
    private static boolean is(Fifo<?> fifo, StageName reader) {
        return fifo.name().equals(reader.label());
    }
}
