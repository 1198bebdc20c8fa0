package dev.judgecall.skirmish.position;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.immutables.value.Value;

/** Makes the generated classes of this package private to it. */
@Value.Style(
        defaults = @Value.Immutable(copy = false),
        jdkOnly = true,
        overshadowImplementation = true,
        visibility = Value.Style.ImplementationVisibility.PACKAGE)
@Target(ElementType.TYPE)
@interface SkirmishStyle {}
