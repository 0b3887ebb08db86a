package javalib.translator.model;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import java.util.List;

/**
 * Methods that are one method in some class, since they override each other there.
 *
 * @param chosen the one that a call reaches
 */
public record MethodGroup(List<MethodSymbol> members, MethodSymbol chosen) {}
