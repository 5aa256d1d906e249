package org.ccp.dsl.ide.lsp;

import com.google.inject.Guice;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.xtext.ide.server.ServerModule;

/** Serves one client over a pair of streams. */
public final class Connection {
    private Connection() {}

    /**
     * Returns at {@code exit} or at the end of the input.
     *
     * @param budget for the analysis of one text, and for one request
     * @return whether the client asked for a shutdown first
     */
    public static boolean serve(InputStream in, OutputStream out, Duration budget) {
        // Xtext would log each refused rename as a fault. Real faults are logged by LSP4J.
        Logger.getLogger("org.eclipse.xtext.ide.server.concurrent").setLevel(Level.OFF);
        CcpLanguageServer server = new CcpLanguageServer(budget);
        Guice.createInjector(new ServerModule()).injectMembers(server);

        Map<String, JsonRpcMethod> methods = ServiceEndpoints.getSupportedMethods(LanguageServer.class);
        methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        MessageJsonHandler json =
                new MessageJsonHandler(methods, gson -> gson.registerTypeAdapterFactory(new AnnotatedEdits()));
        Lifecycle lifecycle = new Lifecycle(ServiceEndpoints.toEndpoint(server));
        RemoteEndpoint remote = new RemoteEndpoint(new StreamMessageConsumer(out, json), lifecycle);
        json.setMethodProvider(remote);
        server.connect(ServiceEndpoints.toServiceObject(remote, LanguageClient.class));

        try (StreamMessageProducer input = new StreamMessageProducer(in, json, remote)) {
            lifecycle.exited().thenRun(input::close);
            input.listen(new ReflectiveMessageValidator(remote));
        }
        return lifecycle.isShutDown();
    }
}
