package io.github.jmeblur.internal.settings;

import com.jme3.asset.AssetInfo;
import com.jme3.export.JmeImporter;
import com.jme3.export.Savable;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.export.binary.BinaryImporter;
import com.jme3.export.xml.XMLExporter;
import com.jme3.export.xml.XMLImporter;
import io.github.jmeblur.Beans;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** The engine's two ways to save. */
enum FileFormat {
    BINARY,
    XML;

    byte[] save(Savable savable) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        (this == XML ? new XMLExporter() : new BinaryExporter()).save(savable, bytes);
        return bytes.toByteArray();
    }

    Savable load(byte[] bytes) throws IOException {
        JmeImporter importer = this == XML ? new XMLImporter() : new BinaryImporter();
        return (Savable) importer.load(new AssetInfo(Beans.assets(), null) {
            @Override
            public InputStream openStream() {
                return new ByteArrayInputStream(bytes);
            }
        });
    }
}
