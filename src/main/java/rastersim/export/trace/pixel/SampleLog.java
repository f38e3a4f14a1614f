package rastersim.export.trace.pixel;

import java.util.Arrays;
import rastersim.command.Comparison;
import rastersim.command.FragmentState;
import rastersim.command.fragment.ColorWrite;
import rastersim.command.fragment.StencilTest;
import rastersim.config.Domain;
import rastersim.datapath.Quad;
import rastersim.datapath.output.OutputControl;
import rastersim.pipeline.count.Count;

/** Notes what the stages from the rasterizer on do to a pixel's samples, whose stored values it follows. */
final class SampleLog {
    private final PixelSite site;
    private final Values values;
    private final long[] depth = new long[Quad.SAMPLES];
    private final int[] color = new int[Quad.SAMPLES];
    private final int[] stencil = new int[Quad.SAMPLES];

    SampleLog(PixelSite site, Values values) {
        this.values = values;
        this.site = site;
    }

    /** Looks at the buffers, before anything is drawn in a frame. */
    void startFrame() {
        for (int sample : site.samples(Quad.ALL)) {
            depth[sample] = site.storedDepth(sample);
            color[sample] = site.storedColor(sample);
        }
    }

    /** To be called between tests, after any clear that comes before the next one. */
    void lookAtStencil() {
        for (int sample : site.samples(Quad.ALL)) stencil[sample] = site.storedStencil(sample);
    }

    void counted(HistorySection section, Moment moment, Count count, Quad quad, int samples) {
        if (count == Count.FRAGMENTS_RASTERIZED) {
            String mask = Integer.toBinaryString(1 << Quad.SAMPLES | samples).substring(1);
            String missed = (samples & site.mask) == 0 ? ", which leaves out the pixel" : "";
            section.note(moment, "quad at " + quad.x + "," + quad.y + ", mask " + mask + missed);
        }
        for (int sample : site.samples(samples)) {
            Visit visit = new Visit(section, moment, quad, sample);
            switch (count) {
                case FRAGMENTS_RASTERIZED -> visit.note("depth " + values.depth(quad.depth[sample]));
                case FRAGMENTS_REJECTED_HIERARCHICAL ->
                    visit.note("dropped: the whole quad fails the tile's depth bounds");
                case FRAGMENTS_REJECTED_EARLY -> visit.test(false);
                case FRAGMENTS_SHADED -> visit.shade();
                case FRAGMENTS_REJECTED_LATE -> visit.test(false);
                case FRAGMENTS_WRITTEN -> visit.write();
                default -> {}
            }
        }
    }

    /** The samples that a quad still has when it leaves early_z have passed, if they were tested there. */
    void leftEarlyZ(HistorySection section, Moment moment, Quad quad) {
        if (!quad.state.output.testsDepth || quad.state.output.lateDepth) return;
        for (int sample : site.samples(quad.mask)) {
            new Visit(section, moment, quad, sample).test(true);
        }
    }

    void clearedDepth(HistorySection section, Moment moment) {
        int sample = site.samples(Quad.ALL)[0];
        Arrays.fill(depth, site.storedDepth(sample));
        section.note(moment, "depth " + values.depth(depth[sample]));
    }

    void clearedColor(HistorySection section, Moment moment) {
        int sample = site.samples(Quad.ALL)[0];
        Arrays.fill(color, site.storedColor(sample));
        section.note(moment, "colour " + Values.color(color[sample]));
    }

    /** One fragment in one stage. */
    private final class Visit {
        private final HistorySection section;
        private final Moment moment;
        private final Quad quad;
        private final int sample;

        Visit(HistorySection section, Moment moment, Quad quad, int sample) {
            this.section = section;
            this.moment = moment;
            this.quad = quad;
            this.sample = sample;
        }

        void note(String text) {
            section.note(moment, site.name(sample) + text);
        }

        void test(boolean passed) {
            OutputControl output = quad.state.output;
            if ((!output.usesStencil || testStencil()) && output.usesDepth) testDepth(passed);
            int stored = site.storedStencil(sample);
            if (output.usesStencil && stored != stencil[sample]) {
                note("stencil " + stencil[sample] + " becomes " + stored);
            }
            stencil[sample] = stored;
        }

        private boolean testStencil() {
            StencilTest side = quad.state.fragment().tests().stencil(quad.backFacing);
            boolean passed = side.passes(stencil[sample]);
            note((passed ? "" : "dropped: ") + "stencil reference " + side.reference()
                    + (passed ? " passes '" : " fails '") + Domain.spell(side.function()) + "' against "
                    + stencil[sample] + " under mask " + side.valueMask());
            return passed;
        }

        private void testDepth(boolean passed) {
            String verdict = passed ? "kept: depth " : "dropped: depth ";
            String test =
                    (passed ? " passes '" : " fails '") + Domain.spell(quad.state.output.depthTest) + "' against ";
            String written = passed && quad.state.output.writesDepth ? " and is written" : "";
            note(verdict + values.depth(quad.depth[sample]) + test + values.depth(depth[sample]) + written);
            if (!written.isEmpty()) depth[sample] = quad.depth[sample];
        }

        void shade() {
            if ((quad.mask >> sample & 1) == 0) {
                note("dropped: discarded by " + discarder());
                return;
            }
            String newDepth = quad.state.shading.writesDepth ? ", depth " + values.depth(quad.depth[sample]) : "";
            note("colour " + Values.color(quad.color[sample]) + newDepth);
        }

        private String discarder() {
            FragmentState state = quad.state.fragment();
            if (state.alpha().function() == Comparison.ALWAYS) return "KIL";
            return state.program() == null ? "the alpha test" : "the alpha test or KIL";
        }

        void write() {
            if (quad.state.output.lateDepth) test(true);
            ColorWrite.Blend state = quad.state.fragment().color().rgb();
            String blend = quad.state.output.blends
                    ? ", blended with " + Domain.spell(state.source()) + " and " + Domain.spell(state.destination())
                    : "";
            int stored = site.storedColor(sample);
            note("written: " + Values.color(color[sample]) + " becomes " + Values.color(stored) + blend);
            color[sample] = stored;
        }
    }
}
