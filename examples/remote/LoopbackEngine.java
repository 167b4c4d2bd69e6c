import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.rmi.registry.LocateRegistry;
import java.rmi.server.RMISocketFactory;
import weka.core.WekaPackageManager;
import weka.experiment.RemoteEngine;

/**
 * Starts Weka's RemoteEngine on the given port of 127.0.0.1. An engine runs whatever it is sent,
 * and Weka's own launcher listens on every interface.
 */
public class LoopbackEngine {
  private static final String HOST = "127.0.0.1";

  public static void main(String[] arguments) {
    try {
      serve(Integer.parseInt(arguments[0]));
      System.out.println("Engine ready");
    } catch (Exception e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private static void serve(int port) throws IOException {
    System.setProperty("java.rmi.server.hostname", HOST);
    RMISocketFactory.setSocketFactory(
        new RMISocketFactory() {
          @Override
          public Socket createSocket(String host, int port) throws IOException {
            return new Socket(host, port);
          }

          @Override
          public ServerSocket createServerSocket(int port) throws IOException {
            return new ServerSocket(port, 0, InetAddress.getByName(HOST));
          }
        });
    WekaPackageManager.loadPackages(false, true, false);
    LocateRegistry.createRegistry(port).rebind("RemoteEngine", new RemoteEngine(HOST + ":" + port));
  }
}
