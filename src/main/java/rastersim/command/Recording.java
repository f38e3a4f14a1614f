package rastersim.command;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** A command stream held in memory, to be replayed any number of times, by several threads at once. */
public record Recording(Size size, List<Command> commands) {
    public Recording {
        commands = List.copyOf(commands);
    }

    /** Reads the stream to its end and closes it. */
    public static Recording of(CommandStream stream) {
        try (stream) {
            List<Command> commands = new ArrayList<>();
            while (stream.hasNext()) commands.add(stream.next());
            return new Recording(stream.size(), commands);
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
