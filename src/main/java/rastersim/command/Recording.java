package rastersim.command;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command stream held in memory, to be replayed any number of times, by several threads at once. */
public record Recording(Size size, int firstFrame, @Nullable Background background, List<Command> commands) {
    public Recording {
        commands = List.copyOf(commands);
    }

    public Recording(Size size, List<Command> commands) {
        this(size, 1, null, commands);
    }

    /** Reads the stream to its end and closes it. */
    public static Recording of(CommandStream stream) {
        try (stream) {
            Background background = stream.background();
            List<Command> commands = new ArrayList<>();
            while (stream.hasNext()) commands.add(stream.next());
            return new Recording(stream.size(), stream.firstFrame(), background, commands);
        }
    }

    public CommandStream replay() {
        Iterator<Command> remaining = commands.iterator();
        return new CommandStream() {
            @Override
            public Size size() {
                return size;
            }

            @Override
            public int firstFrame() {
                return firstFrame;
            }

            @Override
            public @Nullable Background background() {
                return background;
            }

            @Override
            public boolean hasNext() {
                return remaining.hasNext();
            }

            @Override
            public Command next() {
                return remaining.next();
            }

            @Override
            public void close() {}
        };
    }
}
