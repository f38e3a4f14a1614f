package rastersim.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.testing.Traces;

class AllocationTest {
    private static long bytesAllocated(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    /** One draw of lit, textured, blended triangles that the frustum cuts, each about 100 quads. */
    private static Recording triangles(int count) {
        return Traces.of(Traces.pixels(32, 32) + "depth lequal;blend one one;light 0 0 0 1 1 1 1 1;texture "
                + Traces.texture(8, new int[64]) + " trilinear;begin triangles;"
                + "uv 0 0;vertex 0 0;uv 9 0;vertex 40 0;uv 0 9;vertex 0 20;".repeat(count) + "end");
    }

    /** The smallest object takes 16 bytes, so under 8 for each further triangle leaves room for none. */
    @ParameterizedTest
    @ValueSource(strings = {"immediate", "binned"})
    void nothingIsAllocatedPerCycleQuadOrTriangle(String mode) {
        Config config = Traces.design("pipeline.mode=" + mode, "binner.buffer_bytes=50000");
        Recording few = triangles(1000);
        Recording many = triangles(9000);
        Traces.run(few, config);
        Traces.render(few, config);
        assertThat(bytesAllocated(() -> Traces.run(many, config)) - bytesAllocated(() -> Traces.run(few, config)))
                .isLessThan(8 * 8000);
        assertThat(bytesAllocated(() -> Traces.render(many, config)) - bytesAllocated(() -> Traces.render(few, config)))
                .isLessThan(8 * 8000);
    }
}
