#pragma once

#include "core/problem.hpp"

namespace rookery::engineering {

/// The peak side-lobe level, in dB, of six nodes that transmit together; x is their amplitudes, then their phases.
/// The INCCLA paper shows its nodes only in a figure, so these positions are this project's own.
class Beamforming final : public Problem {
 public:
  static constexpr size_t nodes = 6;
  static constexpr size_t angles = 1440;
  static constexpr double field_radius = 6;  ///< In wavelengths. The nodes lie within it.
  static constexpr double wavelengths_from_centre[nodes] = {0, 2.985, 1.830, 4.693, 1.478, 4.878};
  static constexpr double bearing[nodes] = {0, 1.603, -2.445, -2.871, -0.538, 3.070};

  /// The phase that node k gains towards an angle (Eq. 28). The beam's direction is the angle 0.
  static double path_phase(size_t k, double angle);

  Beamforming();
  void evaluate(const Points& points, double* values, Workspace& workspace) const override;

 private:
  Matrix steering_;  ///< From the real and imaginary parts of the nodes' weights to those of the field at each angle.
};

}  // namespace rookery::engineering
