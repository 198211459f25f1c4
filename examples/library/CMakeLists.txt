# cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build && build/ladder
cmake_minimum_required(VERSION 3.16)
project(ladder LANGUAGES CXX)

if(NOT TARGET clause_nlsat::engine)
    find_package(clause_nlsat 0.1 REQUIRED)
endif()

add_executable(ladder ladder.cpp)
target_link_libraries(ladder PRIVATE clause_nlsat::engine)
