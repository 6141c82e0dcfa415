package io.github.jmeblur.internal.glass;

import java.beans.BeanInfo;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.SimpleBeanInfo;

/** Adds an interface's properties to a class's own. Before Java 21, introspection overlooks default methods. */
public abstract class GlassBeanInfo extends SimpleBeanInfo {
    private final Class<?> properties;

    protected GlassBeanInfo(Class<?> properties) {
        this.properties = properties;
    }

    @Override
    public final BeanInfo[] getAdditionalBeanInfo() {
        try {
            return new BeanInfo[] {Introspector.getBeanInfo(properties)};
        } catch (IntrospectionException e) {
            throw new IllegalStateException("Cannot list the properties of " + properties.getName(), e);
        }
    }
}
