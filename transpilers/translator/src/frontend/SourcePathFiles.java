package javalib.translator.frontend;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Shows javac the source path. */
final class SourcePathFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private final SourcePath sourcePath;

    SourcePathFiles(StandardJavaFileManager standard, SourcePath sourcePath) {
        super(standard);
        this.sourcePath = sourcePath;
    }

    @Override
    public boolean hasLocation(Location location) {
        return location == StandardLocation.SOURCE_PATH || super.hasLocation(location);
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        if (location != StandardLocation.SOURCE_PATH) return super.list(location, packageName, kinds, recurse);
        return kinds.contains(JavaFileObject.Kind.SOURCE) ? List.copyOf(sourcePath.sourcesIn(packageName)) : List.of();
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof SourcePath.Source source ? source.className : super.inferBinaryName(location, file);
    }

    @Override
    public boolean contains(Location location, FileObject file) throws IOException {
        if (file instanceof SourcePath.Source) return location == StandardLocation.SOURCE_PATH;
        return super.contains(location, file);
    }

    @Override
    public boolean isSameFile(FileObject one, FileObject other) {
        if (one instanceof SourcePath.Source || other instanceof SourcePath.Source) return one == other;
        return super.isSameFile(one, other);
    }
}
