package io.holdfast.web;

import io.holdfast.contract.problem.Problem;
import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.impl.RoutingContextInternal;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Refuses a body over the limit with a problem document, where Quarkus would send a bare 413. A body of unknown length
 * is collected here to be measured, and all such bodies share one allowance of memory. A small body is collected
 * too, which spares its request two changes of thread.
 */
final class BodyLimit implements Handler<RoutingContext> {
    private static final int LARGEST_BODIES_HELD = 2;
    private static final int SMALL_BYTES = 8 * 1024;

    private final long limit;
    private final AtomicLong held = new AtomicLong();

    BodyLimit(long limit) {
        this.limit = limit;
    }

    @Override
    public void handle(RoutingContext context) {
        HttpServerRequest request = context.request();
        long length = Long.parseLong(Objects.requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_LENGTH), "0"));
        boolean small = length > 0 && length <= SMALL_BYTES;
        if ((small || request.headers().contains(HttpHeaders.TRANSFER_ENCODING)) && !request.isEnded()) {
            collect(context);
        } else if (length > limit) {
            Problems.answer(context, tooLarge());
        } else {
            context.next();
        }
    }

    private void collect(RoutingContext context) {
        HttpServerRequest request = context.request();
        Buffer body = Buffer.buffer();
        AtomicLong share = new AtomicLong();
        context.addEndHandler(ended -> held.addAndGet(-share.getAndSet(0)));
        request.handler(chunk -> {
            if (context.response().closed()) {
                return;
            }
            long all = held.addAndGet(chunk.length());
            if (share.addAndGet(chunk.length()) > limit) {
                Problems.answer(context, tooLarge());
            } else if (all > LARGEST_BODIES_HELD * limit && share.get() > SMALL_BYTES) {
                Problems.answer(
                        context,
                        Problem.of(429, "Busy", "Other large uploads are under way. Send this again shortly."));
            } else {
                body.appendBuffer(chunk);
            }
        });
        request.endHandler(end -> {
            ((RoutingContextInternal) context).setBody(body);
            context.next();
        });
        if (request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true)) {
            request.headers().remove(HttpHeaders.EXPECT);
            context.response().writeContinue();
        }
        request.resume();
    }

    private Problem tooLarge() {
        return Problem.of(
                413,
                "The request is too large",
                String.format(Locale.ROOT, "A body holds at most %,d bytes. Split it into several requests.", limit));
    }
}
