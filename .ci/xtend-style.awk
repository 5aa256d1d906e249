# Xtend has no linter of its own. This one asks for declared types, spaces for indentation and 120 columns.

function complain(message) {
    printf "%s:%d: %s\n", FILENAME, FNR, message
    failed = 1
}

# The words of a declaration up to its parameters or its value, without modifiers.
function declared(line, words) {
    sub(/[(=].*/, "", line)
    line = " " line
    while (sub(/ (def|override|val|var|public|protected|package|private|static|final|dispatch|extension) /, " ", line)) {}
    sub(/^ *<[^>]*>/, "", line)
    return split(line, words, " ")
}

/^ *([a-z]+ )*(def|override) .*\(/ && declared($0) < 2 { complain("declare the return type") }
/^    ([a-z]+ )*(val|var) / && declared($0) < 2 { complain("declare the field's type") }
/^ *\t/ { complain("indent with spaces") }
{
    # Some awks count bytes, and a guillemet has two.
    text = $0
    gsub(/«|»/, "_", text)
    if (length(text) > 120) complain("longer than 120 columns")
}

END { exit failed }
