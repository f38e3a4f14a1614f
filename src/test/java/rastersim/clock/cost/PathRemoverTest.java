package rastersim.clock.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PathRemoverTest {
    private static final Path DEMO = Path.of("traces/demo.rtrace");

    @Test
    void aRunWithoutThePathTakesTheSameCyclesAndChargesNone() throws ReflectiveOperationException {
        long[] with = new Build(UnaryOperator.identity()).runner(DEMO).apply(() -> {});
        assertThat(with[1]).isEqualTo(with[0]).isPositive();
        assertThat(new Build(PathRemover::rewrite).runner(DEMO).apply(() -> {})).containsExactly(with[0], 0);
    }

    @Test
    void theFieldsThatItNamesExist() throws ClassNotFoundException {
        for (String field : PathRemover.FIELDS) {
            String[] parts = field.split("\\.");
            Class<?> owner = Class.forName(parts[0].replace('/', '.'));
            assertThat(Stream.of(owner, owner.getSuperclass()).flatMap(each -> Stream.of(each.getDeclaredFields())))
                    .extracting(Field::getName)
                    .contains(parts[1]);
        }
    }
}
