package org.triptych.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import org.triptych.core.Failure;
import org.triptych.core.FailureReason;

/** For {@code satisfies}, on what was thrown. */
final class FailureReasons {
    private FailureReasons() {}

    static Consumer<Throwable> reason(FailureReason expected) {
        return thrown -> assertThat(thrown)
                .isInstanceOfSatisfying(
                        Failure.class,
                        failure -> assertThat(failure.failureReason()).isEqualTo(expected));
    }
}
