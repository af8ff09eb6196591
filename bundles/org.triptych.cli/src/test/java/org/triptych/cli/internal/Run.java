package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the command line, without a display. */
record Run(int status, String out, String err) {

    static final Path SAMPLES = Path.of(System.getProperty("triptych.root"), "samples");

    static Run of(Object... arguments) {
        return in(Map.of(), arguments);
    }

    static Run in(Map<String, String> environment, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new Terminal(out, new PrintWriter(err), false, false, environment),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(status, out.toString(UTF_8), err.toString());
    }
}
