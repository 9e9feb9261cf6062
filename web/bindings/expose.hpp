// Embind functions that report failure as a value. web/shared/wasm.ts turns that into a JavaScript error; an
// exception that crossed the boundary itself would lose its message and leak its arguments.
#pragma once

#include <emscripten/bind.h>

#include <nlohmann/json.hpp>

#include "scenario/json_text.hpp"
#include "text/catalogue.hpp"

namespace ionfront::web {

using emscripten::val;
using Text = const std::string&;  // from a JavaScript string, or the bytes of a Uint8Array

/// Becomes a Uint8Array.
struct Bytes {
  std::string bytes;
};

inline val to_javascript(const Json& json) {
  return val::global("JSON").call<val>("parse", json.dump(-1, ' ', false, Json::error_handler_t::replace));
}
inline val to_javascript(const Bytes& file) {
  const auto* first = reinterpret_cast<const unsigned char*>(file.bytes.data());
  return val(emscripten::typed_memory_view(file.bytes.size(), first)).call<val>("slice");
}
inline val to_javascript(Text string) { return val(string); }
inline val to_javascript(val value) { return value; }
inline val to_javascript(bool flag) { return val(flag); }

template <typename Lambda, typename Result, typename... Arguments>
val call_guarded(Arguments... arguments) {
  try {
    if constexpr (std::is_void_v<Result>) {
      Lambda{}(arguments...);
      return val::undefined();
    } else {
      return to_javascript(Lambda{}(arguments...));
    }
  } catch (const std::bad_alloc&) {
    return to_javascript(Json{{"failure", text("error.memory")}, {"isInput", false}});
  } catch (const std::exception& error) {
    return to_javascript(
        Json{{"failure", error.what()}, {"isInput", dynamic_cast<const InputError*>(&error) != nullptr}});
  }
}

template <typename Lambda, typename Result, typename... Arguments>
void expose_call(const char* name, Result (Lambda::* /*call*/)(Arguments...) const) {
  emscripten::function(name, &call_guarded<Lambda, Result, Arguments...>);
}

template <typename Lambda>
void expose(const char* name, Lambda /*captures_nothing*/) {
  expose_call(name, &Lambda::operator());
}

}  // namespace ionfront::web
