package dev.zonelens.java.syntax;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.PackageDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.modules.ModuleDeclaration;
import dev.zonelens.id.ClassId;
import java.util.ArrayList;
import java.util.List;

/**
 * The declarations of a file, joined into one tree.
 *
 * @param nodes the node of each chunk
 * @param keys the {@linkplain HeaderParser#key key} of each chunk; equal keys give equal outlines
 */
record Outline(CompilationUnit unit, List<Node> nodes, List<String> keys) {
  static Outline assemble(List<Chunk> chunks, List<Node> nodes, List<String> keys) {
    CompilationUnit unit = new CompilationUnit();
    TypeDeclaration<?> implicitClass = isCompact(chunks) ? addImplicitClass(unit) : null;
    List<TypeDeclaration<?>> owners = new ArrayList<>();
    for (int i = 0; i < chunks.size(); i++) {
      int depth = chunks.get(i).depth();
      Node node = nodes.get(i);
      TypeDeclaration<?> owner = depth == 0 ? implicitClass : owners.get(depth - 1);
      if (node instanceof PackageDeclaration declaration) {
        unit.setPackageDeclaration(declaration);
      } else if (node instanceof ImportDeclaration declaration) {
        unit.getImports().add(declaration);
      } else if (node instanceof ModuleDeclaration declaration) {
        unit.setModule(declaration);
      } else if (owner == null) {
        unit.getTypes().add((TypeDeclaration<?>) node);
      } else if (node instanceof EnumConstantDeclaration constant) {
        ((EnumDeclaration) owner).getEntries().add(constant);
      } else {
        owner.getMembers().add((BodyDeclaration<?>) node);
      }
      if (node instanceof TypeDeclaration<?> type) {
        owners.subList(depth, owners.size()).clear();
        owners.add(type);
      }
    }
    return new Outline(unit, nodes, keys);
  }

  static boolean isCompact(List<Chunk> chunks) {
    for (Chunk chunk : chunks) {
      if (chunk.depth() == 0 && chunk.isMember()) {
        return true;
      }
    }
    return false;
  }

  private static TypeDeclaration<?> addImplicitClass(CompilationUnit unit) {
    ClassOrInterfaceDeclaration type =
        new ClassOrInterfaceDeclaration(
            new NodeList<>(Modifier.finalModifier()), false, ClassId.IMPLICIT);
    type.setCompact(true);
    unit.getTypes().add(type);
    return type;
  }
}
