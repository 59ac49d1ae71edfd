// rules: untrusted-load, predictable-name, hardcoded-tmp
import java.io.FileReader;
import javax.script.ScriptEngine;

public class ScriptEngineCase {
  Object scriptEngine(ScriptEngine engine) throws Exception {
    return engine.eval(new FileReader("/tmp/hook.js")); // want untrusted-load
  }
}
