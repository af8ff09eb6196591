package org.triptych.ui;

import java.util.function.BooleanSupplier;

/** What a command does in one {@link CommandScope}, and when it can. */
public final class BoundCommand {
    private final Runnable handler;
    private BooleanSupplier enabled = () -> true;
    private BooleanSupplier checked;

    BoundCommand(Runnable handler) {
        this.handler = handler;
    }

    public BoundCommand enabledWhen(BooleanSupplier condition) {
        enabled = condition;
        return this;
    }

    /** Gives its menu items a check mark, and makes its buttons toggle. */
    public BoundCommand checkedWhen(BooleanSupplier condition) {
        checked = condition;
        return this;
    }

    boolean isEnabled() {
        return enabled.getAsBoolean();
    }

    boolean isToggle() {
        return checked != null;
    }

    boolean isChecked() {
        return isToggle() && checked.getAsBoolean();
    }

    void run() {
        if (isEnabled()) {
            handler.run();
        }
    }
}
