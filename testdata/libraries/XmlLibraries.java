import jakarta.xml.bind.Marshaller;
import java.io.File;
import org.simpleframework.xml.Serializer;

class XmlLibraries {
  void bound(Marshaller marshaller, Object value) throws Exception {
    marshaller.marshal(value, new File(System.getProperty("java.io.tmpdir"), "state.xml")); // want predictable-name
  }

  void serialized(Serializer serializer, Object value) throws Exception {
    serializer.write(value, new File(System.getProperty("java.io.tmpdir"), "value.xml")); // want predictable-name
  }
}
