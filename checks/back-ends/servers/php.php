<?php
// PHP's own reading and writing of queries. `parse_str` is what fills `$_GET`. See script.ts for the protocol.

set_error_handler(fn (int $level, string $message) => throw new ErrorException($message));

function read(string $query): object
{
    parse_str($query, $values);
    return (object) $values;
}

while (($line = fgets(STDIN)) !== false) {
    [$action, $argument] = json_decode($line, true);
    try {
        $answer = ['result' => match ($action) {
            'versions' => 'PHP ' . PHP_VERSION,
            'read' => read($argument),
            'link' => http_build_query($argument),
        }];
    } catch (Throwable $error) {
        $answer = ['error' => $error->getMessage()];
    }
    echo json_encode($answer), "\n";
}
