#pragma once

#include <array>
#include <cstddef>

/// The residual free energy of the Lennard-Jones fluid, in Lennard-Jones units, as a sum of terms
/// coefficient · f(ρ) · T^p. Johnson, Zollweg and Gubbins, Mol. Phys. 78, 591 (1993).
namespace sdpd::jzg {

inline constexpr std::array<double, 7> powers = {1, 0.5, 0, -1, -2, -3, -4};

/// The functions of density are ρ^i/i for i = 1..8, then G_1..G_6, whose slope is
/// ρ^(2i−1)·exp(−γρ²).
inline constexpr std::size_t polynomial_functions = 8;
inline constexpr std::size_t gaussian_functions = 6;
inline constexpr std::size_t density_functions = polynomial_functions + gaussian_functions;
inline constexpr double gamma = 3;

struct Term {
  double coefficient;
  std::size_t density_function;
  std::size_t power;  ///< an index into `powers`
};

/// x1 to x32, in the article's order.
inline constexpr std::array<Term, 32> terms = {{
    {0.8623085097507421, 0, 0},     {2.976218765822098, 0, 1},      {-8.402230115796038, 0, 2},
    {0.1054136629203555, 0, 3},     {-0.8564583828174598, 0, 4},    {1.582759470107601, 1, 0},
    {0.7639421948305453, 1, 2},     {1.753173414312048, 1, 3},      {2.798291772190376e03, 1, 4},
    {-4.8394220260857657e-2, 2, 0}, {0.9963265197721935, 2, 2},     {-3.698000291272493e01, 2, 3},
    {2.084012299434647e01, 3, 2},   {8.305402124717285e01, 4, 3},   {-9.574799715203068e02, 4, 4},
    {-1.477746229234994e02, 5, 3},  {6.398607852471505e01, 6, 3},   {1.603993673294834e01, 6, 4},
    {6.805916615864377e01, 7, 4},   {-2.791293578795945e03, 8, 4},  {-6.245128304568454, 8, 5},
    {-8.116836104958410e03, 9, 4},  {1.488735559561229e01, 9, 6},   {-1.059346754655084e04, 10, 4},
    {-1.131607632802822e02, 10, 5}, {-8.867771540418822e03, 11, 4}, {-3.986982844450543e01, 11, 6},
    {-4.689270299917261e03, 12, 4}, {2.593535277438717e02, 12, 5},  {-2.694523589434903e03, 13, 4},
    {-7.218487631550215e02, 13, 5}, {1.721802063863269e02, 13, 6},
}};

}  // namespace sdpd::jzg
