package rastersim.report.chart;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import rastersim.pipeline.RunResult;

/** The cycles of each frame of a run. */
public final class FrameChart {
    private FrameChart() {}

    /** With a ring round the frame of that number. */
    public static Chart of(RunResult run, int worst) {
        ToDoubleFunction<Integer> cycles =
                frame -> (double) run.frames().get(frame - run.firstFrame()).cycles();
        Magnitude unit = Magnitude.of(cycles.applyAsDouble(worst));
        ToDoubleFunction<Integer> scaled = frame -> cycles.applyAsDouble(frame) / unit.size();
        NumberAxis frames = Style.numberAxis("Frame");
        frames.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        frames.setAutoRangeIncludesZero(false);
        LineChart chart = new LineChart(frames, Style.numberAxis("Time (" + unit.of("cycles") + ")"));
        List<Integer> numbers = IntStream.rangeClosed(
                        run.firstFrame(), run.lastFrame().number())
                .boxed()
                .toList();
        chart.line("each frame", LineChart.points(numbers, frame -> frame, scaled));
        chart.rings("the worst, frame " + worst, LineChart.points(List.of(worst), frame -> frame, scaled));
        return chart.finish("frames", "Cycles per frame", "");
    }
}
