package rastersim.explore;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;

/** A fixed number of threads for independent runs. */
public record Workers(int count) {
    /** Works through a list of any length, and holds nothing for each input. After a fault, no more are begun. */
    public <T> void forEach(List<T> inputs, Consumer<T> work) {
        AtomicInteger next = new AtomicInteger();
        map(Collections.nCopies(count, inputs), shared -> {
            try {
                for (int at = next.getAndIncrement(); at < shared.size(); at = next.getAndIncrement()) {
                    work.accept(shared.get(at));
                }
                return shared;
            } finally {
                next.set(shared.size());
            }
        });
    }

    /** The results in the order of the inputs, however the work was scheduled. */
    public <T, R> List<R> map(List<T> inputs, Function<T, R> work) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            List<CompletableFuture<R>> results = inputs.stream()
                    .map(input -> CompletableFuture.supplyAsync(() -> work.apply(input), threads))
                    .toList();
            return results.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdownNow();
        }
    }
}
