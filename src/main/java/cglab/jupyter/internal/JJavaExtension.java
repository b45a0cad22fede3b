package cglab.jupyter.internal;

import cglab.internal.Progress;
import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.kernel.display.RenderContext;
import org.dflib.jjava.jupyter.kernel.display.mime.MIMEType;

/** JJava finds this service in the jar, so a notebook needs no set-up cell. */
public final class JJavaExtension implements Extension {
  @Override
  public void install(BaseKernel kernel) {
    for (Class<?> type : Displays.types()) {
      kernel
          .getRenderer()
          .createRegistration(type)
          .preferring(Displays.MIME_TYPES.toArray(String[]::new))
          .register(JJavaExtension::render);
    }
    Progress.Display.install(
        () -> new ProgressBar((id, output, first) -> send(kernel, id, output, first)));
    kernel.evalRaw(Imports.source());
  }

  private static void render(Object value, RenderContext context) {
    Displays.of(value)
        .only(type -> context.wantsDataRenderedAs(MIMEType.parse(type)))
        .copyTo(context.getOutputContainer()::putData, context.getOutputContainer()::putMetaData);
  }

  private static void send(BaseKernel kernel, String id, Output output, boolean first) {
    DisplayData data = new DisplayData();
    output.copyTo(data::putData, data::putMetaData);
    // setDisplayId has another return type in later releases of JJava, and would not link.
    data.putTransientData("display_id", id);
    if (first) {
      kernel.display(data);
    } else {
      kernel.getIO().display.updateDisplay(data);
    }
  }
}
