package io.github.jmeblur;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Collects the warnings and errors logged while it is open, and keeps them off the console. */
public final class LogRecorder extends Handler implements AutoCloseable {
    private final Logger root = Logger.getLogger("");
    private final Handler[] usual = root.getHandlers();
    private final List<LogRecord> records = new CopyOnWriteArrayList<>();

    public LogRecorder() {
        Stream.of(usual).forEach(root::removeHandler);
        root.addHandler(this);
    }

    public List<LogRecord> records() {
        return records;
    }

    public List<String> messages() {
        return records.stream().map(LogRecord::getMessage).toList();
    }

    @Override
    public void publish(LogRecord record) {
        if (record.getLevel().intValue() >= Level.WARNING.intValue()) {
            records.add(record);
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        root.removeHandler(this);
        Stream.of(usual).forEach(root::addHandler);
    }
}
