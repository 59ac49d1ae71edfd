package recall;

import java.nio.file.Files;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

class MonoDeletesOnlyOnSuccess {
    Mono<Void> drain(Flux<DataBuffer> incoming) {
        return Mono.fromCallable(() -> Files.createTempFile("sink", ".part")) // want missing-cleanup:note
                .flatMap(sink -> DataBufferUtils.write(incoming, sink)
                        .doOnSuccess(nothing -> sink.toFile().delete()));
    }
}
