package rastersim.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import rastersim.analysis.Numbers;

/** An axis with ticks at given places, less those whose labels would collide. */
final class LabelledAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;

    private final double[] positions;
    private final String[] labels;

    /** The positions ascend. */
    LabelledAxis(String title, double[] positions, List<String> labels, double margin) {
        super(title);
        this.positions = positions;
        this.labels = labels.toArray(String[]::new);
        setRange(positions[0] - margin, positions[positions.length - 1] + margin);
        Style.axis(this);
    }

    /** Labels for cells of width one, centred at 0, 1, 2, ... */
    static LabelledAxis cells(String title, List<String> labels) {
        return new LabelledAxis(
                title, IntStream.range(0, labels.size()).asDoubleStream().toArray(), labels, 0.5);
    }

    /** An axis for the natural logarithms of values in a range, with ticks at 1, 2, 5, 10, ... */
    static LabelledAxis logarithmic(String title, double least, double most) {
        double[] ticks = IntStream.rangeClosed((int) Math.floor(Math.log10(least)), (int) Math.ceil(Math.log10(most)))
                .boxed()
                .flatMapToDouble(power -> DoubleStream.of(1, 2, 5).map(digit -> digit * Math.pow(10, power)))
                .filter(tick -> tick >= least / 2.5 && tick <= most * 2.5)
                .toArray();
        List<String> labels = Arrays.stream(ticks).mapToObj(Numbers::brief).toList();
        return new LabelledAxis(
                title + ", log scale", Arrays.stream(ticks).map(Math::log).toArray(), labels, 0.1);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D pen, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        double taken = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < positions.length; i++) {
            double half = across ? pen.getFontMetrics(Style.TEXT).stringWidth(labels[i]) / 2.0 + 3 : 7;
            double centre = lengthToJava2D(positions[i] - positions[0], area, edge);
            if (centre - half < taken) continue;
            taken = centre + half;
            ticks.add(new NumberTick(positions[i], labels[i], anchor, anchor, 0));
        }
        return ticks;
    }
}
