! Energy-conserving SDPD for the ideal gas in a periodic box, from the equations of docs/method.md.
! It follows docs/your-engine.md in both ways: `run` takes one run in text, and `serve` many in binary.
! Masses and Boltzmann's constant are 1.
program sdpd
  use, intrinsic :: iso_fortran_env, only: dp => real64, real64, int64
  implicit none

  real(dp), parameter :: pi = acos(-1.0_dp)
  integer :: n, steps, frame_every, second_leg_at, step
  real(dp) :: box(3), dt, second_dt, h, molecules, shear, bulk, heat_capacity
  real(dp) :: conductivity, body_force
  character(20) :: kernel_name
  real(dp), allocatable :: q(:, :), v(:, :), energy(:), rho(:)

  ! The pairs within h: their particles, the separation q_i - q_j, and F = -W'/r.
  type pair
    integer :: i, j
    real(dp) :: r(3), f
  end type
  type(pair), allocatable :: pairs(:)
  integer :: pair_count

  character(20) :: mode
  integer :: output, status

  call get_command_argument(1, mode)
  if (mode == 'serve') then
    open (newunit=output, file='/dev/stdout', access='stream', action='write')
    do
      read (*, *, iostat=status)
      if (status /= 0) exit
      call simulate()
      write (output) -1.0_real64
      flush (output)
    end do
  else
    call simulate()
  end if

contains

  subroutine simulate()
    call read_input()
    call find_pairs_and_densities()
    do step = 1, steps
      call kick(dt / 2)
      call drift()
      call kick(dt / 2)
      call sweep()
      if (mod(step, frame_every) == 0) call print_frame()
      if (step == second_leg_at) dt = second_dt
    end do
    deallocate (q, v, energy, rho, pairs)
  end subroutine

  subroutine read_input()
    character(200) :: line, text
    character :: species
    real(real64), allocatable :: rows(:, :)
    integer :: file, status, i, seed, seed_size

    conductivity = 0
    body_force = 0
    second_leg_at = 0
    open (newunit=file, file='parameters.txt', status='old', action='read')
    do
      read (file, '(a)', iostat=status) line
      if (status /= 0) exit
      text = line(index(line, '=') + 1:)
      select case (line(:index(line, '=') - 1))
      case ('particles'); read (text, *) n
      case ('box_x'); read (text, *) box(1)
      case ('box_y'); read (text, *) box(2)
      case ('box_z'); read (text, *) box(3)
      case ('steps'); read (text, *) steps
      case ('frame_every'); read (text, *) frame_every
      case ('dt'); read (text, *) dt
      case ('second_leg_at'); read (text, *) second_leg_at
      case ('second_dt'); read (text, *) second_dt
      case ('seed'); read (text, *) seed
      case ('kernel'); read (text, *) kernel_name
      case ('smoothing_length'); read (text, *) h
      case ('K'); read (text, *) molecules
      case ('viscosity'); read (text, *) shear
      case ('bulk_viscosity'); read (text, *) bulk
      case ('conductivity'); read (text, *) conductivity
      case ('body_force'); read (text, *) body_force
      end select
    end do
    close (file)
    heat_capacity = 1.5_dp * (molecules - 1)
    call random_seed(size=seed_size)
    call random_seed(put=[(int(mod(int(seed, int64) * 48271 * i, 2147483647_int64)), i=1, seed_size)])

    allocate (q(3, n), v(3, n), energy(n), rho(n), pairs(n), rows(7, n))
    if (mode == 'serve') then
      open (newunit=file, file='start.bin', status='old', access='stream', action='read')
      read (file) rows
      q = rows(1:3, :)
      v = rows(4:6, :)
      energy = rows(7, :)
    else
      open (newunit=file, file='start.xyz', status='old', action='read')
      read (file, '(/)')
      do i = 1, n
        read (file, *) species, q(:, i), v(:, i), energy(i)
      end do
    end if
    close (file)
  end subroutine

  subroutine print_frame()
    real(dp) :: temperature, pressure, term(n)
    integer :: i, k

    temperature = sum(v**2) / (3 * n - 3)
    term = pressure_terms()
    pressure = sum(v**2)
    do k = 1, pair_count
      pressure = pressure + (term(pairs(k)%i) + term(pairs(k)%j)) * pairs(k)%f * sum(pairs(k)%r**2)
    end do
    pressure = pressure / (3 * product(box))
    if (mode == 'serve') then
      write (output) real([real(step, dp), (q(:, i), v(:, i), energy(i), i=1, n), temperature, pressure], real64)
      return
    end if
    print '(i0)', n
    ! As one record, since each is a call to the system.
    print '(a, i0, 2(a, es0.16e3), *(a, 7es25.16e3))', &
      'Properties=species:S:1:pos:R:3:velo:R:3:internal_energy:R:1 step=', step, &
      ' temperature=', temperature, ' pressure=', pressure, &
      (new_line('a')//'X', q(:, i), v(:, i), energy(i), i=1, n)
  end subroutine

  ! The kernel W, and F = -W'/r.
  pure subroutine kernel(r, w, f)
    real(dp), intent(in) :: r
    real(dp), intent(out) :: w, f
    real(dp) :: s

    s = r / h
    if (kernel_name == 'lucy') then
      w = 105 / (16 * pi * h**3) * (1 + 3 * s) * (1 - s)**3
      f = 315 / (4 * pi * h**5) * (1 - s)**2
    else if (kernel_name == 'wendland') then
      w = 21 / (2 * pi * h**3) * (1 + 4 * s) * (1 - s)**4
      f = 210 / (pi * h**5) * (1 - s)**3
    else if (s <= 0.5_dp) then
      w = 8 / (pi * h**3) * (1 - 6 * s**2 + 6 * s**3)
      f = 48 / (pi * h**5) * (2 - 3 * s)
    else
      w = 16 / (pi * h**3) * (1 - s)**3
      f = 48 / (pi * h**5) * (1 - s)**2 / s
    end if
  end subroutine

  ! By linked cells at least h wide. A side with room for fewer than three is left whole.
  subroutine find_pairs_and_densities()
    integer :: cells(3), reach(3), home(3), c(3), next(n), i, j, x, y, z
    integer, allocatable :: first(:, :, :)
    real(dp) :: r(3), w, f

    cells = merge(int(box / h), 1, box >= 3 * h)
    reach = min(cells - 1, 1)
    allocate (first(0:cells(1) - 1, 0:cells(2) - 1, 0:cells(3) - 1), source=0)
    call kernel(0.0_dp, w, f)
    rho = w
    pair_count = 0
    do i = 1, n
      q(:, i) = modulo(q(:, i), box)
      home = min(int(q(:, i) / box * cells), cells - 1)
      do z = -reach(3), reach(3)
        do y = -reach(2), reach(2)
          do x = -reach(1), reach(1)
            c = modulo(home + [x, y, z], cells)
            j = first(c(1), c(2), c(3))
            do while (j > 0)
              r = abs(q(:, i) - q(:, j))
              if (sum(min(r, box - r)**2) < h**2) call add_pair(i, j)
              j = next(j)
            end do
          end do
        end do
      end do
      next(i) = first(home(1), home(2), home(3))
      first(home(1), home(2), home(3)) = i
    end do
  end subroutine

  subroutine add_pair(i, j)
    integer, intent(in) :: i, j
    real(dp) :: r(3), w, f

    r = q(:, i) - q(:, j)
    r = r - box * floor(r / box + 0.5_dp)
    call kernel(sqrt(sum(r**2)), w, f)
    rho(i) = rho(i) + w
    rho(j) = rho(j) + w
    if (pair_count == size(pairs)) pairs = [pairs, pairs]
    pair_count = pair_count + 1
    pairs(pair_count) = pair(i, j, r, f)
  end subroutine

  ! P / rho**2 of each particle.
  pure function pressure_terms()
    real(dp) :: pressure_terms(n)

    pressure_terms = (molecules - 1) * energy / heat_capacity / rho
  end function

  subroutine kick(duration)
    real(dp), intent(in) :: duration
    real(dp) :: pressure_term(n), impulse(3)
    integer :: k

    pressure_term = pressure_terms()
    do k = 1, pair_count
      associate (i => pairs(k)%i, j => pairs(k)%j)
        impulse = duration * (pressure_term(i) + pressure_term(j)) * pairs(k)%f * pairs(k)%r
        v(:, i) = v(:, i) + impulse
        v(:, j) = v(:, j) - impulse
      end associate
    end do
    v(1, :) = v(1, :) + duration * merge(body_force, -body_force, q(3, :) < box(3) / 2)
  end subroutine

  ! At a fixed entropy, (K - 1)(3/2 ln(energy) - ln(rho)).
  subroutine drift()
    real(dp) :: old_rho(n)

    if (.not. all(abs(v) * dt < 1e3_dp)) error stop 'the run blew up'
    old_rho = rho
    q = q + dt * v
    call find_pairs_and_densities()
    energy = energy * (rho / old_rho)**(2.0_dp / 3)
  end subroutine

  ! Friction, conduction and their noise, one pair after another. Index 1 is along the pair, and 2 across it.
  subroutine sweep()
    real(dp) :: ti, tj, a, b, d, kappa(2), gamma(2), sigma2(2), half_loss(2), amplitude(2)
    real(dp) :: e(3), g(3), vij(3), along(3), across(3), impulse(3), gain, heat
    real(dp), allocatable :: noise(:), heat_noise(:)
    integer :: k

    call draw_gaussians(noise, 3 * pair_count)
    if (conductivity > 0) call draw_gaussians(heat_noise, pair_count)
    heat = 0
    do k = 1, pair_count
      associate (i => pairs(k)%i, j => pairs(k)%j)
        ti = energy(i) / heat_capacity
        tj = energy(j) / heat_capacity
        a = (5 * shear / 3 - bulk) * pairs(k)%f / (rho(i) * rho(j))
        b = 5 * (shear / 3 + bulk) * pairs(k)%f / (rho(i) * rho(j)) - a / 3
        d = ti * tj / (ti + tj)**2 * 2 / heat_capacity
        kappa = [4 * (4 * a / 3 + b), 4 * max(a, 0.0_dp)]
        gamma = kappa * (1 - d) / 4
        sigma2 = kappa * ti * tj / (ti + tj)

        ! (1 - alpha)/2 for alpha = exp(-2 gamma dt), in a form that keeps its digits at a tiny dt.
        half_loss = tanh(gamma * dt)
        half_loss = half_loss / (1 + half_loss)
        amplitude = sqrt(sigma2 * half_loss * (1 - half_loss) / max(gamma, tiny(dt)))

        e = pairs(k)%r / sqrt(sum(pairs(k)%r**2))
        g = noise(3 * k - 2:3 * k)
        vij = v(:, i) - v(:, j)
        along = amplitude(1) * g - half_loss(1) * vij
        across = amplitude(2) * g - half_loss(2) * vij
        impulse = across + dot_product(along - across, e) * e
        gain = dot_product(impulse, vij + impulse)
        if (conductivity > 0) heat = conducted_heat(pairs(k), ti, tj, heat_noise(k))
        if (min(energy(i) + heat, energy(j) - heat) <= gain / 2) cycle
        v(:, i) = v(:, i) + impulse
        v(:, j) = v(:, j) - impulse
        energy(i) = (energy(i) + heat) - gain / 2
        energy(j) = (energy(j) - heat) - gain / 2
      end associate
    end do
  end subroutine

  ! From j to i. The difference of the temperatures decays by the factor 1 - loss.
  pure real(dp) function conducted_heat(p, ti, tj, gaussian)
    type(pair), intent(in) :: p
    real(dp), intent(in) :: ti, tj, gaussian
    real(dp) :: conductance, loss

    conductance = 2 * conductivity * p%f / (rho(p%i) * rho(p%j))
    loss = tanh(conductance * dt / heat_capacity)
    loss = 2 * loss / (1 + loss)
    conducted_heat = heat_capacity / 2 * loss * (tj - ti) &
                     + sqrt(heat_capacity / 2 * loss * (2 - loss) * ti * tj) * gaussian
  end function

  ! At least so many standard normal numbers, by Box and Muller's method.
  subroutine draw_gaussians(numbers, count)
    real(dp), allocatable, intent(out) :: numbers(:)
    integer, intent(in) :: count
    real, allocatable :: radius(:), angle(:)

    allocate (radius(count / 2 + 1), angle(count / 2 + 1))
    call random_number(radius)
    call random_number(angle)
    radius = sqrt(-2 * log(1 - radius))
    angle = real(2 * pi) * angle
    numbers = real([radius * cos(angle), radius * sin(angle)], dp)
  end subroutine

end program
