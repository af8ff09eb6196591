package org.triptych.core;

/**
 * What every exception of Triptych's has, whether it is checked or not: a typed reason for programs, and a message that
 * is fit to show to the user. Programs must not read the message's words, which may change.
 *
 * <p>An unchecked exception that is no {@code Failure} is a bug, in Triptych or in its caller.
 *
 * @see TriptychException
 * @see RefusedException
 */
public interface Failure {

    FailureReason failureReason();

    String getMessage();
}
