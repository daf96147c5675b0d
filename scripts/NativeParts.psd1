# What OR-Tools' native libraries are made of. Its packages state only OR-Tools' own licence, and what is compiled into a library has
# no file of its own, so this list holds for one version. Files is a pattern for a file's name between "lib" and its first dot.
@{
    OrTools = '9.15.6755'
    Parts   = @(
        @{ Name = 'OR-Tools, with CP-SAT'; Files = 'ortools|google-ortools-native'; Licence = 'Apache-2.0'; By = 'Google LLC'; Source = 'https://github.com/google/or-tools' }
        @{ Name = 'SCIP'; Files = 'scip'; Licence = 'Apache-2.0'; By = 'Zuse Institute Berlin'; Source = 'https://github.com/scipopt/scip' }
        @{ Name = 'SoPlex'; Files = 'scip'; Licence = 'Apache-2.0'; By = 'Zuse Institute Berlin'; Source = 'https://github.com/scipopt/soplex' }
        @{ Name = 'HiGHS'; Files = 'highs'; Licence = 'MIT'; By = 'the HiGHS developers'; Source = 'https://github.com/ERGO-Code/HiGHS' }
        # On Windows, the COIN-OR libraries are compiled into ortools.dll.
        @{ Name = 'CBC'; Files = 'Cbc|CbcSolver|OsiCbc|ortools(?=\.dll)'; Licence = 'EPL-2.0'; By = 'IBM and other COIN-OR contributors'; Source = 'https://github.com/coin-or/Cbc' }
        @{ Name = 'Cgl'; Files = 'Cgl|ortools(?=\.dll)'; Licence = 'EPL-2.0'; By = 'IBM and other COIN-OR contributors'; Source = 'https://github.com/coin-or/Cgl' }
        @{ Name = 'Clp'; Files = 'Clp|ClpSolver|OsiClp|ortools(?=\.dll)'; Licence = 'EPL-2.0'; By = 'IBM and other COIN-OR contributors'; Source = 'https://github.com/coin-or/Clp' }
        @{ Name = 'CoinUtils'; Files = 'CoinUtils|ortools(?=\.dll)'; Licence = 'EPL-2.0'; By = 'IBM and other COIN-OR contributors'; Source = 'https://github.com/coin-or/CoinUtils' }
        @{ Name = 'Osi'; Files = 'Osi|ortools(?=\.dll)'; Licence = 'EPL-2.0'; By = 'IBM and other COIN-OR contributors'; Source = 'https://github.com/coin-or/Osi' }
        @{ Name = 'Abseil'; Files = 'absl_\w+|abseil_dll'; Licence = 'Apache-2.0'; By = 'the Abseil authors'; Source = 'https://github.com/abseil/abseil-cpp' }
        @{ Name = 'Boost'; Files = 'scip'; Licence = 'BSL-1.0'; By = 'the Boost authors'; Source = 'https://github.com/boostorg/boost' }
        @{ Name = 'bzip2'; Files = 'bz2'; Licence = 'bzip2-1.0.6'; By = 'Julian Seward'; Source = 'https://gitlab.com/bzip2/bzip2' }
        @{ Name = 'cuPDLP-C'; Files = 'highs'; Licence = 'MIT'; By = 'the cuPDLP-C authors'; Source = 'https://github.com/COPT-Public/cuPDLP-C' }
        @{ Name = 'Eigen'; Files = 'ortools'; Licence = 'MPL-2.0'; By = 'the Eigen authors'; Source = 'https://gitlab.com/libeigen/eigen' }
        @{ Name = 'fmt'; Files = 'scip'; Licence = 'MIT'; By = 'Victor Zverovich and contributors'; Source = 'https://github.com/fmtlib/fmt' }
        @{ Name = 'pdqsort'; Files = 'highs'; Licence = 'Zlib'; By = 'Orson Peters'; Source = 'https://github.com/orlp/pdqsort' }
        @{ Name = 'Protocol Buffers'; Files = 'protobuf'; Licence = 'BSD-3-Clause'; By = 'Google Inc.'; Source = 'https://github.com/protocolbuffers/protobuf' }
        @{ Name = 'RE2'; Files = 're2'; Licence = 'BSD-3-Clause'; By = 'the RE2 authors'; Source = 'https://github.com/google/re2' }
        @{ Name = 'TinyCThread'; Files = 'scip'; Licence = 'Zlib'; By = 'Marcus Geelnard and Evan Nemerson'; Source = 'https://github.com/tinycthread/tinycthread' }
        @{ Name = 'utf8_range'; Files = 'utf8_validity'; Licence = 'MIT'; By = 'Yibo Cai and Google LLC'; Source = 'https://github.com/protocolbuffers/utf8_range' }
        @{ Name = 'zlib'; Files = 'z|zlib1'; Licence = 'Zlib'; By = 'Jean-loup Gailly and Mark Adler'; Source = 'https://github.com/madler/zlib' }
        @{ Name = 'zstr'; Files = 'scip'; Licence = 'MIT'; By = 'Matei David'; Source = 'https://github.com/mateidavid/zstr' }
    )
}
